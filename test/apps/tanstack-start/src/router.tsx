import { createRouter as create } from '@tanstack/react-router'
import { routeTree } from './routeTree.gen'

export const createRouter = () => create({ routeTree })
