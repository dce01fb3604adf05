-- This file starts 'rulebook lsp' for the book's YAML files, in Neovim 0.7 or later.
-- Load it with 'nvim -S .nvim.lua FILE'. From Neovim 0.9, ':set exrc' in your own settings loads it for you.
-- If rulebook is not on your PATH, set vim.g.rulebook_path in your own settings, since this file is shared.

local command = vim.g.rulebook_path or "rulebook"
if vim.fn.executable(command) == 0 then
  local message = "The command '%s' was not found. Install rulebook, or set vim.g.rulebook_path to its full path."
  vim.notify(message:format(command), vim.log.levels.ERROR)
  return
end

-- Under 'exrc' some versions don't tell a script its own path, but the book is then the working folder.
local this_file = debug.getinfo(1, "S").source:match("^@(.*%.nvim%.lua)$") or ".nvim.lua"
local book = vim.fn.fnamemodify(this_file, ":p:h")

-- These are the keys that Neovim 0.11 has by default, with 'gd' added.
local keys = {
  K = vim.lsp.buf.hover,
  gd = vim.lsp.buf.definition,
  grr = vim.lsp.buf.references,
  gra = vim.lsp.buf.code_action,
  gO = vim.lsp.buf.document_symbol,
  ["<C-w>d"] = vim.diagnostic.open_float,
}

local function on_attach(client, buffer)
  -- Neovim would otherwise show no new mistake until you leave insert mode. From 0.11 it would show no text either.
  vim.diagnostic.config({ update_in_insert = true, virtual_text = true }, vim.lsp.diagnostic.get_namespace(client.id))
  vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
  vim.api.nvim_buf_call(buffer, function()
    for key, action in pairs(keys) do
      if vim.fn.maparg(key, "n") == "" then
        vim.keymap.set("n", key, action, { buffer = buffer })
      end
    end
  end)
end

local server = { name = "rulebook", cmd = { command, "lsp" }, root_dir = book, on_attach = on_attach }
local client_id

-- The server shows an amendment's diff by asking for a file to be opened, which Neovim 0.7 has to be taught.
if not vim.lsp.handlers["window/showDocument"] then
  server.capabilities = vim.lsp.protocol.make_client_capabilities()
  server.capabilities.window.showDocument = { support = true }
  server.handlers = {
    ["window/showDocument"] = function(_, request)
      vim.cmd("hide edit " .. vim.fn.fnameescape(vim.uri_to_fname(request.uri)))
      return { success = true }
    end,
  }
end

local function attach(buffer)
  if vim.bo[buffer].filetype ~= "yaml" or vim.bo[buffer].buftype ~= "" then
    return
  end
  if vim.lsp.start then
    vim.api.nvim_buf_call(buffer, function()
      vim.lsp.start(server)
    end)
  else
    -- Neovim 0.7 has no vim.lsp.start, which would share one client among the buffers.
    client_id = client_id or vim.lsp.start_client(server)
    vim.lsp.buf_attach_client(buffer, client_id)
  end
end

vim.api.nvim_create_autocmd("FileType", {
  group = vim.api.nvim_create_augroup("rulebook", {}),
  pattern = "yaml",
  callback = function(event)
    attach(event.buf)
  end,
})
for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
  attach(buffer)
end
