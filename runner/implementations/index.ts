export { connectAdapter } from "./adapter/connect-adapter.js";
export { parseReply, type Reply } from "./protocol/reply.js";
export { type CommandFeature, type CommandOptions, connectCommand } from "./command/connect-command.js";
export type { ProcessOptions } from "./process/options.js";
