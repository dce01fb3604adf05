-- This script presses keys as an analyst would, and writes what Neovim then shows to the file named by $SEEN.
-- It runs in a coroutine, so that Neovim handles keys and the server's messages in its usual way.

local SECONDS_TO_WAIT = 120
local seen = {}
local session

local function wait_for(what, condition)
  local deadline = os.time() + SECONDS_TO_WAIT
  while true do
    vim.defer_fn(function()
      coroutine.resume(session)
    end, 20)
    coroutine.yield()
    local result = condition()
    if result then
      return result
    end
    assert(os.time() < deadline, "Neovim never showed " .. what)
  end
end

local function press(keys)
  vim.g.keys_done = false
  vim.api.nvim_input(keys .. "<Cmd>let g:keys_done = v:true<CR>")
  wait_for("the effect of " .. keys, function()
    return vim.g.keys_done
  end)
end

local function go_to(text)
  press("gg")
  assert(vim.fn.search("\\V" .. text) > 0, "The buffer has no " .. text)
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

local function marks_saying(words)
  return wait_for("a diagnostic with " .. words, function()
    local marks, found = {}, false
    for _, each in ipairs(vim.diagnostic.get(0)) do
      local line = vim.fn.getline(each.lnum + 1)
      table.insert(marks, { line = each.lnum + 1, text = line:sub(each.col + 1, each.end_col), message = each.message })
      found = found or each.message:find(words, 1, true)
    end
    return found and marks
  end)
end

local function wait_for_no_marks()
  wait_for("a file without diagnostics", function()
    return #vim.diagnostic.get(0) == 0
  end)
end

-- The menu of actions would block this script, so the choice is made through the hook that Neovim has for menus.
local function choose_action(words)
  local chosen = false
  vim.ui.select = function(items, options, on_choice)
    for _, item in ipairs(items) do
      if options.format_item(item):find(words, 1, true) then
        chosen = true
        return on_choice(item)
      end
    end
  end
  press("gra")
  wait_for("an action with " .. words, function()
    return chosen
  end)
end

-- Uses and the outline go to the quickfix list or to the location list, depending on the version.
local function list_after(keys)
  local window = vim.api.nvim_get_current_win()
  press(keys)
  wait_for("a list after " .. keys, function()
    return vim.bo.buftype == "quickfix"
  end)
  local is_local = vim.fn.getwininfo(vim.api.nvim_get_current_win())[1].loclist == 1
  local entries = vim.tbl_map(function(entry)
    return { line = entry.lnum, text = entry.text }
  end, is_local and vim.fn.getloclist(0) or vim.fn.getqflist())
  press(":close<CR>")
  vim.api.nvim_set_current_win(window)
  return entries
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      local text = text_of(vim.api.nvim_win_get_buf(window))
      vim.api.nvim_win_close(window, true)
      return text
    end
  end
end

local function work()
  local chapter = vim.api.nvim_get_current_buf()
  wait_for("the server", function()
    return vim.bo.omnifunc ~= "" and vim.fn.maparg("gd", "n") ~= ""
  end)

  go_to("preceding(")
  press("cwpreceeding")
  seen.misspelt = marks_saying("preceeding")
  press("<Esc>")
  choose_action("'preceding'")
  wait_for_no_marks()
  seen.fixed = vim.api.nvim_get_current_line()

  go_to("0.25}")
  press("ct}0.125<Esc>")
  seen.failing = marks_saying("12.5")
  go_to("tick_size * point_value")
  -- A hover answers at once, with an older value or none until the new one has been worked out.
  seen.hover = wait_for("a hover with the new value", function()
    press("K")
    local text = wait_for("a hover", floating_text)
    return text:find(": 0.125", 1, true) and text
  end)
  go_to("0.125}")
  press("ct}0.25<Esc>")
  wait_for_no_marks()

  go_to("tick_size * point_value")
  seen.uses = list_after("grr")
  seen.outline = list_after("gO")

  go_to("third_wednesday(")
  press("Cthird_w<C-x><C-o>")
  seen.completed = wait_for("a completion", function()
    local line = vim.api.nvim_get_current_line()
    return not vim.endswith(line, "third_w") and line
  end)
  press('(month), cme)"}<Esc>')

  go_to("Notice 2")
  choose_action("amendment")
  seen.diff = wait_for("the diff", function()
    return vim.api.nvim_get_current_buf() ~= chapter and text_of(0)
  end)
  vim.api.nvim_set_current_buf(chapter)

  go_to("third_wednesday(")
  press("gd")
  wait_for("another file", function()
    return vim.api.nvim_get_current_buf() ~= chapter
  end)
  seen.definition = { file = vim.api.nvim_buf_get_name(0), text = vim.api.nvim_get_current_line() }
end

vim.o.completeopt = "menu"
session = coroutine.create(function()
  local succeeded, problem = xpcall(work, debug.traceback)
  if not succeeded then
    seen.problem = table.concat({ problem, vim.inspect(vim.diagnostic.get(0)), vim.fn.execute("messages") }, "\n")
  end
  vim.fn.writefile({ vim.json.encode(seen) }, vim.env.SEEN)
  vim.cmd("qall!")
end)
coroutine.resume(session)
