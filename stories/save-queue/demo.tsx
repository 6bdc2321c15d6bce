import { Page } from '../ui'
import { Editor } from './editor'
import { EditorProvider } from './model'

export function Demo() {
  return (
    <Page
      title="Save queue"
      lede="Every keystroke queues a save, and one is sent at a time. An edit is skipped if a newer one has replaced it, or if its field has unmounted."
    >
      <EditorProvider>
        <Editor />
      </EditorProvider>
    </Page>
  )
}
