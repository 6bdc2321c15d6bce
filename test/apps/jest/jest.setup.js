// jest.setup.js
import { failOnLeakedSubscriptions, isolateTests, resetSystemPreference } from 'themebind/testing'

isolateTests({ beforeEach, afterEach })
failOnLeakedSubscriptions({ beforeEach, afterEach })
afterEach(resetSystemPreference)
