import { effect } from 'themebind'
import { count } from './count.js'

const stop = effect(() => console.log('Count', count.getSnapshot()))

const kept = import.meta.hot?.data ?? {}
kept.stop?.()
kept.stop = stop
