/** Whether an object has a method of that name, not counting those that every object inherits. */
export function hasMethod(object: object, name: PropertyKey): boolean {
  return (
    typeof (object as Record<PropertyKey, unknown>)[name] === 'function' &&
    (Object.hasOwn(object, name) || !(name in Object.prototype))
  )
}
