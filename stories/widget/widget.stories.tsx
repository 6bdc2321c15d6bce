import type { Meta, StoryObj } from '@storybook/react-vite'
import { HostPage } from './host-page'

/**
 * A widget in someone else's page. Its provider has a `target` inside a shadow root, so it themes that element in place
 * of `<html>`, and takes nothing from the page's theme or brand.
 */
export default { title: 'Themes/Widget', component: HostPage } satisfies Meta

export const Widget: StoryObj = {}
