// npm runs this when it installs the repository from git, and the command must then be built.
// pnpm runs it too, in the middle of the very install that setup.js starts.
if (!/pnpm[^\\/]*$/.test(process.env.npm_execpath ?? '')) await import('./setup.js');
