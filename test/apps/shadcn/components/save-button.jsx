'use client'

import { toast } from 'sonner'
import { Button } from '@/components/ui/button'

export function SaveButton() {
  const save = () => toast('Saved', { description: 'Your changes are live.', duration: Infinity })
  return (
    <Button id="save" onClick={save}>
      Save
    </Button>
  )
}
