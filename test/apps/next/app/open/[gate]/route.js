import { gateNamed } from '../../../lib/gates.js'

export async function POST(_, { params }) {
  gateNamed((await params).gate).open()
  return new Response()
}
