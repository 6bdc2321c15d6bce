import { Suspense } from 'react'
import { database } from '../../../lib/database.js'
import { waitAtGate } from '../../../lib/gates.js'
import { List, ProjectIssues } from '../../../lib/project.jsx'

async function Late({ gate, project }) {
  await waitAtGate(gate)
  return <List project={project} />
}

/** Brings one project's rows, and after a wait lists those of each project in `show`. */
export default async function Page({ params, searchParams }) {
  const [{ project }, { show }] = [await params, await searchParams]
  return (
    <ProjectIssues project={project} rows={await database.list(project)}>
      <h1>Streaming</h1>
      <Suspense>
        {show.split(',').map(each => (
          <Late key={each} gate={project} project={each} />
        ))}
      </Suspense>
    </ProjectIssues>
  )
}
