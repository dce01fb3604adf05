// This extension starts 'rulebook lsp' for YAML files. The server does all the work.

const { execFile } = require("node:child_process");
const os = require("node:os");
const { promisify } = require("node:util");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const PATH_SETTING = "rulebook.path";
const OPEN_SETTING = "Open the setting";

let client;
// Each restart waits for the one before it, so that quick edits of the setting never leave two servers running.
let lastRestart = Promise.resolve();

function activate(context) {
  const output = vscode.window.createOutputChannel("Rulebook");
  const queueRestart = () => {
    lastRestart = lastRestart.then(() => restart(output)).catch((error) => output.appendLine(String(error)));
  };
  const watcher = vscode.workspace.onDidChangeConfiguration((change) => {
    if (change.affectsConfiguration(PATH_SETTING)) {
      queueRestart();
    }
  });
  context.subscriptions.push(output, watcher);
  queueRestart();
}

async function deactivate() {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.stop();
  }
}

async function restart(outputChannel) {
  await deactivate();
  const command = vscode.workspace.getConfiguration().get(PATH_SETTING).trim() || "rulebook";
  // Windows looks for a command in the working folder first, so that must not be a folder that someone else sent.
  const options = { cwd: os.homedir() };
  const problem = await whyItCannotStart(command, options);
  if (problem) {
    offerSetting(problem);
    return;
  }
  const documentSelector = [{ scheme: "file", language: "yaml" }];
  const server = { command, args: ["lsp"], options };
  client = new LanguageClient("rulebook", "Rulebook", server, { documentSelector, outputChannel });
  await client.start();
}

// The client would only say that the server crashed, so a trial run with no input finds the cause first.
async function whyItCannotStart(command, options) {
  try {
    const trial = promisify(execFile)(command, ["lsp"], { ...options, timeout: 30_000 });
    trial.child.stdin.end();
    await trial;
    return undefined;
  } catch (error) {
    if (error.code === "ENOENT") {
      return `The command '${command}' was not found. Install rulebook, or set ${PATH_SETTING} to its full path.`;
    }
    return `'${command} lsp' could not start. ${error.stderr?.trim() || error.message}`;
  }
}

async function offerSetting(problem) {
  if ((await vscode.window.showErrorMessage(problem, OPEN_SETTING)) === OPEN_SETTING) {
    await vscode.commands.executeCommand("workbench.action.openSettings", PATH_SETTING);
  }
}

module.exports = { activate, deactivate };
