// Types that turn the common slips in a view model into errors that say what is wrong. They accept
// all that the plain types would: only the text of an error differs.

declare const slip: unique symbol

/** Nothing is of this type. It is there to be read. */
export interface Slip<Advice extends string> {
  readonly [slip]: Advice
}

/** An argument without a type is `never`, which no call can give. */
type Typed<Args> = {
  [At in keyof Args]: [Args[At]] extends [never]
    ? Slip<'this argument has no type: give it one where the action is defined'>
    : Args[At]
}

/** An action as a view offers it. One that ends at its second parameter may have taken the id for an argument. */
export type Bound<Action, Args extends unknown[], Result> = Action extends (data: never) => unknown
  ? (...args: Args) => Result
  : Args extends []
    ? ((argument: Slip<'an action is (data, id, ...args): did it leave out id?'>) => Result) & (() => Result)
    : (...args: true extends HasNever<Args> ? Typed<Args> : Args) => Result

type HasNever<Args extends unknown[]> = { [At in keyof Args]: [Args[At]] extends [never] ? true : false }[number]

/** The data of a view. A promise carries a note, which shows when it is taken for its result. */
export type Selected<Data> = Data &
  ([Data] extends [Promise<unknown>]
    ? 0 extends 1 & Data
      ? unknown
      : { readonly 'select cannot be async: to load rows, use themebind/remote'?: never }
    : unknown)
