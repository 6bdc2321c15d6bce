import { gateNamed } from '../../../lib/gates.js'

/** Answers once a page is waiting at the gate. */
export async function GET(_, { params }) {
  await gateNamed((await params).gate).reached
  return new Response()
}

/** Opens it. */
export async function POST(_, { params }) {
  gateNamed((await params).gate).open()
  return new Response()
}
