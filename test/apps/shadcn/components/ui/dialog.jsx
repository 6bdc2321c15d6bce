'use client'

import * as Primitive from '@radix-ui/react-dialog'
import { useThemeScopeProps } from 'themebind/react'
import { themes } from '@/lib/themes'

export { Root as Dialog, Title as DialogTitle, Trigger as DialogTrigger } from '@radix-ui/react-dialog'

export function DialogContent({ className = '', ...props }) {
  const { className: scopeClass = '', ...scope } = useThemeScopeProps(themes)
  return (
    <Primitive.Portal>
      <Primitive.Content
        className={`${scopeClass} bg-background text-foreground fixed inset-1/3 rounded-lg border p-6 ${className}`}
        {...scope}
        {...props}
      />
    </Primitive.Portal>
  )
}
