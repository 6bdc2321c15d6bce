// Keeps the theme in the user's account: see docs/theme-recipes.md.
import { useState } from 'react'
import { cookieStorage, ThemeManager, type DefaultAxes, type ThemePreference } from 'themebind'
import { ThemeProvider } from 'themebind/react'

type Preference = Partial<ThemePreference<DefaultAxes>>

interface Api {
  signIn(): Promise<{ preference: Preference }>
  signOut(): Promise<void>
  savePreference(preference: Preference): Promise<void>
}

export const themes = new ThemeManager({ storage: cookieStorage() })

/** The server passes `readThemeCookies(themes, header)` as `requested`. */
export function App({ requested, api }: { requested: Preference; api: Api }) {
  const [initial, setInitial] = useState(requested)

  function show(preference: Preference) {
    setInitial({})
    if (preference.theme) themes.apply(preference)
    else themes.reset()
  }
  async function choose(preference: Preference) {
    show(preference)
    await api.savePreference(preference)
  }

  return (
    <ThemeProvider manager={themes} initial={initial}>
      <button onClick={async () => show((await api.signIn()).preference)}>Sign in</button>
      <button onClick={() => api.signOut().then(() => show({}))}>Sign out</button>
      <button onClick={() => choose({ theme: 'dark' })}>Dark</button>
      <button onClick={() => choose({})}>Reset</button>
    </ThemeProvider>
  )
}
