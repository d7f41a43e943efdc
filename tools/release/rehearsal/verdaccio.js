// The registry's process. It tells its parent the port, and ends with its parent.
import { runServer } from 'verdaccio';

process.on('disconnect', () => process.exit());
const server = await runServer(JSON.parse(process.argv[2]));
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
