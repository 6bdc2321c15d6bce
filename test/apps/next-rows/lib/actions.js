'use server'

import { redirect } from 'next/navigation'
import { database } from './database.js'

export async function renameIssue(id, title) {
  return database.save(id, { title })
}

export async function deleteIssue(id, project) {
  await database.delete(id)
  redirect(`/projects/${project}`)
}
