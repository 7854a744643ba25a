// Serves a built site with the command's own server, so that tests meet the headers that users do.
import { serve } from '../../src/cli/serve';

await serve({ port: Number(process.argv[2]), site: process.argv[3] });
