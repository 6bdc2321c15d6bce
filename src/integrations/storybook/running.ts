/** For each story that is mounted, what unmounts it. A story's `run` leaves it in a root that only Storybook knows. */
export const runningStories = /* @__PURE__ */ new Set<() => void>()
