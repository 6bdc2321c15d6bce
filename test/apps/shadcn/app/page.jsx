import { ThemeScope } from 'themebind/react'
import { ModeToggle } from '@/components/mode-toggle'
import { SaveButton } from '@/components/save-button'
import { Card } from '@/components/ui/card'
import { Dialog, DialogContent, DialogTitle, DialogTrigger } from '@/components/ui/dialog'

const PROBE = 'probe bg-white p-4 dark:bg-black'

function Pane({ theme, children }) {
  return (
    <ThemeScope value={{ theme }} id={theme} className={`${PROBE} text-foreground space-y-4 border`}>
      <Card>A card in a {theme} scope</Card>
      <Dialog>
        <DialogTrigger className={PROBE}>Open a dialog</DialogTrigger>
        <DialogContent aria-describedby={undefined}>
          <DialogTitle className={PROBE}>A dialog from the {theme} scope</DialogTitle>
        </DialogContent>
      </Dialog>
      {children}
    </ThemeScope>
  )
}

export default function Page() {
  return (
    <main className="space-y-4 p-8">
      <div className={`${PROBE} flex gap-4`}>
        <ModeToggle />
        <SaveButton />
      </div>
      <Card id="card">A card on the page</Card>
      <Pane theme="dark">
        <Pane theme="light" />
      </Pane>
      {/* shadcn's components count on `dark:` outranking a variant of equal weight that comes before it. */}
      <p id="weight" data-state="on" className="data-[state=on]:bg-white dark:bg-black" />
    </main>
  )
}
