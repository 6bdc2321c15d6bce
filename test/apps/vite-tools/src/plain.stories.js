export default { title: 'Plain' }

export const Text = { render: () => 'Text' }
