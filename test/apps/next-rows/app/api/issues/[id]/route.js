import { database } from '../../../../lib/database.js'

export async function GET(_, { params }) {
  return Response.json((await database.one((await params).id)) ?? null)
}

/** A colleague's change: some fields, or null to delete. */
export async function POST(request, { params }) {
  const [{ id }, fields] = [await params, await request.json()]
  await (fields ? database.save(id, fields) : database.delete(id))
  return new Response()
}
