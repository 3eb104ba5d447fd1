import { defineConfig } from '@playwright/test'

export default defineConfig({
  fullyParallel: true,
  workers: 2,
  // The port is the one that Vite prints.
  webServer: {
    command: 'vite build && vite preview --host 127.0.0.1 --port 0',
    wait: { stdout: /127\.0\.0\.1:(?<app_port>\d+)/ },
    env: { NO_COLOR: '1', FORCE_COLOR: '0' },
  },
  use: { launchOptions: { executablePath: process.env.CHROMIUM } },
})
