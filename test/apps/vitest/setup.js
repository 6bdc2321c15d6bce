import { failOnLeakedSubscriptions, isolateTests, resetSystemPreference } from 'themebind/testing'
import { afterEach, beforeEach } from 'vitest'

isolateTests({ beforeEach, afterEach })
failOnLeakedSubscriptions({ beforeEach, afterEach })
afterEach(resetSystemPreference)
