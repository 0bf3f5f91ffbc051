-- What a user does in Neovim. `nvim -l user.lua JOB` does one job, and prints what it saw as JSON.
local function wait_for(what, condition)
  assert(vim.wait(20000, condition, 20), 'Waited in vain for ' .. what)
end

local function open(name)
  vim.cmd.edit(name)
  wait_for('the server', function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)
end

local function go_to(word)
  vim.cmd('normal! gg')
  assert(vim.fn.search(word) > 0, 'There is no ' .. word)
end

local function place(buffer, line)
  return vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ':.') .. ':' .. line
end

local function sorted(list, describe)
  return vim.fn.sort(vim.tbl_map(describe, list))
end

local jobs = {}

function jobs.rename()
  open('src/cart.js')
  vim.cmd('%s/function sumPrices/function totalOf/')
  wait_for('the diagnostics', function() return #vim.diagnostic.get() >= 4 end)
  local seen = { diagnostics = sorted(vim.diagnostic.get(), function(each)
    return place(each.bufnr, each.lnum + 1) .. ' ' .. each.code
  end) }
  vim.ui.select = function(choices, _, choose)
    seen.action = choices[1].action.title
    choose(choices[1])
  end
  go_to('totalOf')
  vim.cmd('normal gra')
  wait_for('the update', function() return #vim.diagnostic.get() == 0 end)
  vim.cmd('silent wall')
  return seen
end

function jobs.definition()
  open('README.md')
  go_to('addLine')
  vim.cmd('normal ' .. vim.keycode('<C-]>'))
  return place(0, vim.fn.line('.'))
end

function jobs.hover()
  open('README.md')
  go_to('sumPrices')
  vim.cmd('normal K')
  wait_for('the hover', function() return vim.b.lsp_floating_preview ~= nil end)
  return vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(vim.b.lsp_floating_preview), 0, -1, true)
end

function jobs.references()
  open('src/cart.js')
  go_to('sumPrices')
  vim.cmd('normal grr')
  wait_for('the references', function() return #vim.fn.getqflist() > 0 end)
  return sorted(vim.fn.getqflist(), function(each) return place(each.bufnr, each.lnum) end)
end

function jobs.roots()
  for _, name in ipairs({ 'bare/a.js', 'shop/packages/a/b.mdx' }) do vim.cmd.edit(name) end
  open('shop/package.json')
  return vim.tbl_map(function(client)
    return { root = client.root_dir, buffers = vim.tbl_count(client.attached_buffers) }
  end, vim.lsp.get_clients())
end

io.stdout:write(vim.json.encode(jobs[arg[1]]()))
