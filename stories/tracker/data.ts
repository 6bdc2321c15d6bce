import type { Issue, Team } from './api'

type Seed = [title: string, status: Issue['status'], priority: Issue['priority'], ...labels: string[]]

/** Oldest first. */
export const seeds: Record<Team, Seed[]> = {
  web: [
    ['Sign-in page flashes white in dark mode', 'closed', 'urgent', 'bug', 'design'],
    ['Export a report as CSV', 'closed', 'normal', 'feature'],
    ['Tooltips are cut off in the sidebar', 'open', 'low', 'design'],
    ['Remember the last used workspace', 'open', 'normal', 'feature'],
    ['Invitation emails land in spam', 'open', 'urgent', 'bug'],
    ['Upgrade the date picker', 'closed', 'low', 'chore'],
    ['Add keyboard shortcuts to the inbox', 'open', 'normal', 'feature'],
    ['Avatars are blurry on large screens', 'open', 'low', 'design'],
    ['Search ignores accented letters', 'open', 'normal', 'bug'],
    ['Remove the old billing page', 'open', 'low', 'chore'],
    ['Pasting a table loses its header', 'open', 'normal', 'bug', 'editor'],
    ['Let admins require two-step sign-in', 'open', 'urgent', 'feature', 'security'],
    ['Empty states need illustrations', 'open', 'low', 'design'],
    ['Checkout fails on Safari', 'open', 'urgent', 'bug', 'billing'],
  ],
  mobile: [
    ['App restarts when the camera opens', 'open', 'urgent', 'bug'],
    ['Offer a home screen widget', 'open', 'normal', 'feature'],
    ['Notifications arrive twice', 'open', 'normal', 'bug'],
  ],
}
