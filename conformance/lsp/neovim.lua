-- Edits the open file with the language server, as a user would, and writes what it saw to standard output.
local function words()
  return table.concat(vim.tbl_map(function(each)
    return vim.fn.getline(each.lnum + 1):sub(each.col + 1, each.end_col)
  end, vim.diagnostic.get(0)), " ")
end

local function underlines()
  local count = 0
  for _, namespace in pairs(vim.diagnostic.get_namespaces()) do
    local id = namespace.user_data.underline_ns
    count = count + (id and #vim.api.nvim_buf_get_extmarks(0, id, 0, -1, {}) or 0)
  end
  return count
end

local function after(work)
  local before = words()
  work()
  assert(vim.wait(20000, function() return #vim.diagnostic.get(0) ~= #vim.split(before, " ", { trimempty = true }) end), "no news")
  io.stdout:write(words(), " (", underlines(), ")\n")
end

local function choose(word, title)
  vim.fn.search(word)
  vim.ui.select = function(items, options, on_choice)
    on_choice(vim.tbl_filter(function(item) return options.format_item(item):find(title, 1, true) end, items)[1])
  end
  vim.lsp.buf.code_action()
end

after(function()
  vim.lsp.buf_attach_client(0, vim.lsp.start_client({ cmd = { "spellwright", "lsp", "--stdio" }, root_dir = vim.fn.getcwd() }))
end)
after(function() vim.cmd("normal! A A pice of cake.") end)
after(function() choose("pice", "Change") end)
after(function() choose("Zorblat", "project") end)
vim.cmd("write")
