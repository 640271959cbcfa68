for _, level in ipairs({ "DEBUG", "INFO", "WARN", "ERROR" }) do
  local matches, characters = 0, 0
  for line in io.lines("million-lines.log") do
    if line:sub(1, #level) == level then
      matches = matches + 1
      characters = characters + #line
    end
  end
  print(matches)
  print(characters)
end
