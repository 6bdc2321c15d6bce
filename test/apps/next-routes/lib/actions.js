'use server'

import { cookies } from 'next/headers'

export async function chooseTheme(form) {
  const jar = await cookies()
  jar.set('theme', form.get('theme'), { maxAge: 60 * 60 * 24 * 365 })
}
