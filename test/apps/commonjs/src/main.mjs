// With two copies of the package, `double` would not hear of the write.
import { derive } from 'themebind'
import required from './count.cjs'

const double = derive(() => required.count.getSnapshot() * 2)
double.subscribe(() => console.log(double.getSnapshot()))
required.count.set(21)
