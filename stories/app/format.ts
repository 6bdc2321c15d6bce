const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 })

export const kilowatts = (power: number) => `${whole.format(power)} kW`
export const kilowattHours = (energy: number) => `${whole.format(energy)} kWh`
