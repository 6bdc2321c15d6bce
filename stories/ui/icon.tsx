const paths = {
  sun: 'M10 6.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7M10 2v1.5M10 16.5V18M2 10h1.5M16.5 10H18M4.3 4.3l1.1 1.1M14.6 14.6l1.1 1.1M4.3 15.7l1.1-1.1M14.6 5.4l1.1-1.1',
  moon: 'M8.5 3a7.2 7.2 0 1 0 8.5 8.5A6.2 6.2 0 0 1 8.5 3',
  screen: 'M2.5 4h15v9.5h-15zM7 17h6M10 13.5V17',
  cloud: 'M6 15.5a3.5 3.5 0 0 1-.4-7 4.6 4.6 0 0 1 9 .6 3.2 3.2 0 0 1-.3 6.4z',
  chart: 'M4 16.5v-5M8 16.5v-11M12 16.5v-8M16 16.5v-13',
  panel: 'M4.5 4h11l2 9h-15zM3.5 8.5h13M10 4v13M7 17h6',
  bolt: 'M11 2.5 4.5 11.5H9.5l-.5 6 6.5-9H10.5z',
  wallet: 'M2.5 5h15v10.5h-15zM2.5 8.5h15M5.5 12.5h3',
  incoming: 'M14 6l-8 8M6 7.5V14h6.5',
  outgoing: 'M6 14l8-8M7.5 6H14v6.5',
  back: 'M16 10H4M9 5l-5 5 5 5',
  plus: 'M10 4.5v11M4.5 10h11',
  close: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
  trash: 'M3.5 5.5h13M8 3h4M5 5.5 6 17h8l1-11.5M8.5 9v4.5M11.5 9v4.5',
  play: 'M6.5 4v12l9.5-6z',
  pause: 'M5.5 4.5h2.5v11H5.5zM12 4.5h2.5v11H12z',
  stop: 'M5.5 5.5h9v9h-9z',
  sound: 'M3 8h3l4-3.5v11L6 12H3zM13 7.5a3.5 3.5 0 0 1 0 5M15.3 5.2a6.8 6.8 0 0 1 0 9.6',
  muted: 'M3 8h3l4-3.5v11L6 12H3zM13.5 8l4 4M17.5 8l-4 4',
}

export type IconName = keyof typeof paths

export function Icon({ name, size = 18 }: { name: IconName; size?: number }) {
  return (
    <svg width={size} height={size} viewBox="0 0 20 20" aria-hidden>
      <path
        d={paths[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.6}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  )
}
