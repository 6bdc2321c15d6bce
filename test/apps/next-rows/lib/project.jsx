'use client'

import { Prefetched, useIds } from 'themebind/react'
import { issues } from './issues.js'
import { Row } from './row.jsx'

export function ProjectIssues({ project, rows, children }) {
  return (
    <Prefetched into={issues} rows={rows} replaceWhere={issue => issue.project === project}>
      {children}
    </Prefetched>
  )
}

export function List({ project }) {
  const ids = useIds(issues, { where: issue => issue.project === project, sortBy: 'id' }, [project])
  return (
    <ul>
      {ids.map(id => (
        <Row key={id} id={id} />
      ))}
    </ul>
  )
}
