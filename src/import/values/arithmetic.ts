import { excess } from '../limits.js'
import { tidy, Unusable } from './scope.js'

/** A number with its unit, or the inside of a `calc()` where units are mixed. */
export type Quantity = { amount: number; unit: string } | { calc: string }

const LEXEME = /(\s*)((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:[a-z]+|%)?|[a-z]+\(|[-+*/^(),])/giy

const FUNCTIONS = new Map<string, (...amounts: number[]) => number>([
  ['roundto(', (amount = NaN, digits = 0) => Math.round(amount * 10 ** digits) / 10 ** digits],
  ...(['round', 'floor', 'ceil', 'abs', 'sqrt', 'pow', 'min', 'max'] as const).map(
    name => [`${name}(`, Math[name]] as [string, (...amounts: number[]) => number],
  ),
])

class NotArithmetic extends Error {}

function spell(quantity: Quantity, bareUnit = ''): string {
  return 'calc' in quantity ? `(${quantity.calc})` : `${tidy(quantity.amount)}${quantity.unit || bareUnit}`
}

function apply(a: Quantity, operator: string, b: Quantity): Quantity {
  const isSum = operator === '+' || operator === '-'
  if ('amount' in a && 'amount' in b) {
    const unit = a.unit || b.unit
    const isAlike = a.unit === b.unit
    // Beside rem, a bare number is in pixels.
    if (isSum && (isAlike || (unit !== 'rem' && !(a.unit && b.unit)))) {
      return { amount: operator === '+' ? a.amount + b.amount : a.amount - b.amount, unit }
    }
    if (operator === '*' && b.unit === '%' && a.unit) return { amount: (a.amount * b.amount) / 100, unit }
    if (!isSum && (isAlike || !a.unit || !b.unit)) {
      if (operator === '/') return { amount: a.amount / b.amount, unit: isAlike ? '' : a.unit }
      return { amount: operator === '*' ? a.amount * b.amount : a.amount ** b.amount, unit }
    }
  }
  const isScaled = !isSum && operator !== '^' && [a, b].some(side => 'unit' in side && !side.unit)
  if (!isSum && !isScaled) throw new Unusable(`${spell(a)} ${operator} ${spell(b)} mixes units`)
  if (operator === '/' && 'amount' in b && !b.amount) throw new Unusable('it divides by zero')
  return { calc: `${spell(a, isSum ? 'px' : '')} ${operator} ${spell(b, isSum ? 'px' : '')}` }
}

function call(name: string, inputs: Quantity[]): Quantity {
  const run = FUNCTIONS.get(name)
  const plain = inputs.filter(input => 'amount' in input)
  const units = new Set(plain.map(input => input.unit).filter(Boolean))
  if (!run || plain.length < inputs.length || units.size > 1) throw new NotArithmetic()
  return { amount: run(...plain.map(input => input.amount)), unit: [...units][0] ?? '' }
}

/** Works out `8 * 2`, or a list such as `4px 2 * 4px`. Undefined if the text is something else. */
export function calculate(text: string): Quantity[] | undefined {
  const lexemes = [...text.matchAll(LEXEME)]
  if (lexemes.reduce((length, [whole]) => length + whole.length, 0) < text.trimEnd().length) return undefined
  const cause = excess('terms', lexemes.length)
  if (cause) throw new Unusable(`it is ${cause}`)
  let at = 0
  const peek = () => lexemes[at]?.[2]!.toLowerCase() ?? ''
  const accept = (lexeme: string) => peek() === lexeme && ++at
  // In `8 -4` the sign starts a second value.
  const isSign = () => !!lexemes[at]![1] && !lexemes[at + 1]?.[1]

  function operand(): Quantity {
    if (accept('-')) return apply({ amount: -1, unit: '' }, '*', operand())
    if (accept('+')) return operand()
    const lexeme = peek()
    at++
    let value: Quantity
    if (lexeme.endsWith('(')) {
      const inputs = [sum(true)]
      while (accept(',')) inputs.push(sum(true))
      if (!accept(')')) throw new NotArithmetic()
      value = lexeme === '(' && inputs.length === 1 ? inputs[0]! : call(lexeme, inputs)
    } else if (/^[\d.]/.test(lexeme)) value = { amount: parseFloat(lexeme), unit: /[a-z%]*$/.exec(lexeme)![0] }
    else throw new NotArithmetic()
    return accept('^') ? apply(value, '^', operand()) : value
  }
  function product(): Quantity {
    let value = operand()
    while (/^[*/]$/.test(peek())) value = apply(value, lexemes[at++]![2]!, operand())
    return value
  }
  function sum(isBracketed = false): Quantity {
    let value = product()
    while (/^[+-]$/.test(peek()) && (isBracketed || !isSign())) value = apply(value, lexemes[at++]![2]!, product())
    return value
  }

  try {
    const values = [sum()]
    while (lexemes[at]?.[1]) values.push(sum())
    return at < lexemes.length ? undefined : values
  } catch (error) {
    if (error instanceof NotArithmetic) return undefined
    throw error
  }
}
