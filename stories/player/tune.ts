const SAMPLE_RATE = 22_050
const NOTE_SECONDS = 0.25
const RING_SECONDS = 1.5
const HEADER_BYTES = 44

/** Four chords, in semitones from the A above middle C. Each is played up and down. */
const chords = [
  [-9, -2, 3, 7, 10],
  [-12, -5, 0, 3, 7],
  [-16, -9, -4, 0, 7],
  [-14, -7, -2, 2, 5],
]
const notes = [...chords, ...chords].flatMap(chord => [...chord, ...chord.slice(1, -1).reverse()])

function synthesize(): Float32Array {
  const samples = new Float32Array((notes.length * NOTE_SECONDS + 2) * SAMPLE_RATE)
  notes.forEach((semitones, index) => {
    const start = Math.round(index * NOTE_SECONDS * SAMPLE_RATE)
    const frequency = 440 * 2 ** (semitones / 12)
    const loudness = (index % 8 ? 0.14 : 0.24) * (0.5 + Math.sin((Math.PI * index) / notes.length))
    for (let at = 0; at < RING_SECONDS * SAMPLE_RATE; at++) {
      const time = at / SAMPLE_RATE
      const envelope = Math.min(time * 200, 1) * Math.exp(-4 * time)
      samples[start + at]! += loudness * envelope * Math.sin(2 * Math.PI * frequency * time)
    }
  })
  return samples
}

/** A WAV file of one channel of 16-bit samples. */
function toWav(samples: Float32Array): Blob {
  const file = new DataView(new ArrayBuffer(HEADER_BYTES + samples.length * 2))
  const text = (at: number, value: string) => new Uint8Array(file.buffer).set(new TextEncoder().encode(value), at)
  text(0, 'RIFF')
  file.setUint32(4, file.byteLength - 8, true)
  text(8, 'WAVEfmt ')
  file.setUint32(16, 16, true) // length of the format chunk
  file.setUint16(20, 1, true) // PCM
  file.setUint16(22, 1, true) // channels
  file.setUint32(24, SAMPLE_RATE, true)
  file.setUint32(28, SAMPLE_RATE * 2, true) // bytes per second
  file.setUint16(32, 2, true) // bytes per sample
  file.setUint16(34, 16, true) // bits per sample
  text(36, 'data')
  file.setUint32(40, samples.length * 2, true)
  samples.forEach((sample, at) => file.setInt16(HEADER_BYTES + at * 2, sample * 0x7fff, true))
  return new Blob([file], { type: 'audio/wav' })
}

/** The loudest sample in each of `count` equal stretches, as a share of the loudest of all. */
function findPeaks(samples: Float32Array, count: number): number[] {
  const peaks = Array.from({ length: count }, () => 0)
  samples.forEach((sample, at) => {
    const stretch = Math.floor((at * count) / samples.length)
    peaks[stretch] = Math.max(peaks[stretch]!, sample)
  })
  const loudest = Math.max(...peaks)
  return peaks.map(peak => peak / loudest)
}

export function composeTune() {
  const samples = synthesize()
  return { title: 'Four chords', file: toWav(samples), peaks: findPeaks(samples, 72) }
}
