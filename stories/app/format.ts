const format = (value: number, maximumFractionDigits: number) => value.toLocaleString('en', { maximumFractionDigits })

export const kilowatts = (power: number) => `${format(power, 2)} kW`
export const kilowattHours = (energy: number) => `${format(energy, energy < 10 ? 1 : 0)} kWh`
