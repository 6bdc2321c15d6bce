import { database } from '../../../lib/database.js'
import { List, ProjectIssues } from '../../../lib/project.jsx'

export default async function Page({ params }) {
  const { project } = await params
  return (
    <ProjectIssues project={project} rows={await database.list(project)}>
      <List project={project} />
    </ProjectIssues>
  )
}
