/** Leads through every view of the demo chip and of its raw dump, and calls `look` with the name of each. */
export async function throughScenes(user, look) {
  const { page, click, see, view } = user;
  const pick = (name) => page.getByRole('radio', { name, exact: true }).check();
  const backToFolder = async () => (await page.locator('.back').isVisible()) && page.locator('.back').click();
  async function inDialog(name, opener, text, closer = 'Cancel') {
    await click(opener);
    await page.getByRole('dialog').getByText(text).first().waitFor();
    await look(name);
    await click(closer, page.getByRole('dialog'));
  }

  for (const summary of await page.locator('summary').all()) await summary.click();
  await look('start');
  await click('Try the demo chip');
  await click('Run the workload');
  await see('Wear levelling has begun');
  await click('Pause');
  await look('demo');
  await click('Open as a raw dump');
  await see('linux-bch4');
  await user.settle();
  await see('Download as tar');
  await look('folder');
  await user.walk('etc', 'init.d', 'sensors');
  await user.type('# Tried in a browser\n');
  await look('edit');
  await click('Apply');
  await user.button('Edit').waitFor();
  await user.settle();
  await look('text');
  await inDialog('access', 'Mode and owner', 'As for chmod');
  await inDialog('changes', '1 change, not saved', 'Edited /etc/init.d/sensors', 'Done');
  await backToFolder();
  await page.getByRole('searchbox').fill('busy');
  await user.entry('bin/busybox');
  await see('7f 45 4c 46');
  await look('hex');
  await pick('deleted');
  await user.entry('root');
  await page.getByRole('button', { name: /notes\.txt/ }).click();
  await see('drizzle');
  await look('deleted');
  await view('Volumes');
  await look('volumes');
  await inDialog('volume-bytes', 'Bytes rootfs', '31 18 10 06', 'Done');
  await inDialog('add-volume', 'Add a volume', 'Content');
  await view('Blocks');
  await pick('flips');
  await see('Flips corrected');
  await look('flips');
  await view('Check');
  await see('No damage found');
  await look('check');
  await view('Details');
  await look('details');
}
