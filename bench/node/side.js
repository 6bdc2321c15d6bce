import cases from './cases.js'

const [name, side] = process.argv.slice(2)
console.log(JSON.stringify(await cases[name][side]()))
