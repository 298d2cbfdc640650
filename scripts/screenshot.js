// Makes docs/console.png, the picture in the README. Run it after `npm run build`.
import { fileURLToPath } from 'node:url';
import { launchChromium } from './chromium.js';
import { sampleGateway } from './sample-gateway.js';

const { operator, port, stop } = await sampleGateway();
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 756 }, locale: 'en-US' });
  await page.goto((await operator.call('console.open', { port })).url);
  for (const part of ['.chart', '.records', 'text=Level 1']) await page.waitForSelector(part);
  await page.screenshot({ path: fileURLToPath(new URL('../docs/console.png', import.meta.url)) });
} finally {
  await browser.close();
  await stop();
}
