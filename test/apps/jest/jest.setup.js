// jest.setup.js
import { failOnLeakedSubscriptions, resetSystemPreference } from 'themebind/testing'

failOnLeakedSubscriptions({ beforeEach, afterEach })
afterEach(resetSystemPreference)
