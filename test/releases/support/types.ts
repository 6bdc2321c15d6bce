type IsSame<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

/** `typed(value).is<T>()` compiles only if the value was inferred as exactly `T`. */
export function typed<Actual>(_value: Actual) {
  return { is<Expected>(..._mismatch: IsSame<Actual, Expected> extends true ? [] : [actual: Actual]) {} }
}
