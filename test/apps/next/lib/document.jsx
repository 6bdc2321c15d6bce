import './globals.css'

export function Document({ children, ...props }) {
  return (
    <html lang="en" suppressHydrationWarning {...props}>
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>{children}</body>
    </html>
  )
}
