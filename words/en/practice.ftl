### Practice, and the questions that several labs ask.

practice = Practice, exercise { $seed }
    .picking = Picking questions…
    .place = { $place } of { $total }
    .answer = Your answer
    .row-column = row, column
    .check = Check
    .hint = Hint
    .show = Show answer
    .next = Next question
    .summary = Summary
    .again = New questions
    .leave = Leave practice
    .veiled = Shown again once you have answered.
practice-feedback =
    .give-cell = Give a row and a column, such as 3, 4.
    .give-number = Give a number.
    .wrong = Not quite. { $slip }
    .right = Right. { $solution }
    .hint = Hint: { $hint }
practice-summary = Of { $total } questions: { $clean } right first time, { $helped } after a slip or a hint, { $shown } shown. { $advice }
    .revisit = Worth another look: { JOIN($topics, by: "; ") }.
    .nothing = Nothing to revisit.
    .too-short = This run is too short to ask about. Try longer strings.

## The pseudocode

ask-variable = Line { $line } runs next. What does the variable “{ $name }” hold after it?
    .topic = the value of { $name }
    .unchanged = { $old } is what “{ $name }” holds now, and this line changes it.
    .wrong = Read line { $line } again with the values on show.
# $caption is that of the step.
ask-line = Line { $line } has just run. Which line runs next?
    .topic = the flow of the pseudocode
    .hint = A condition that fails skips its block, a loop goes back to its head, and a call goes into its function and later returns.
    .solution = Line { $line }. { $caption }
    .fell-through = Control does not just fall through here. { $caption }
    .wrong = Look at line { $line }: does it test a condition, make a call, or end a loop or a function?

## The least of some candidates. $label names a candidate, and $sum is such as 3 + 1 = 4.

ask-least = The least is { $least }, by { JOIN($winners, by: " or by ") }.
    .winner = { $label } ({ $sum })
ask-value = What is { $name }?
    .topic = a cell’s value
    .hint = Take the least of: { JOIN($ways, by: "; ") }.
    .way = { $label }, which adds { $cost }
    .swapped = That is what comes of swapping insertion and deletion. A step down deletes a symbol of A; a step right inserts one of B.
    .no-cost = That is the smallest neighbour without its cost. Add each step’s cost first, and then compare.
    .same = The two symbols are the same, so the diagonal step costs nothing.
    .smallest = That follows the smallest neighbour ({ $sum }), but with its cost added another candidate is less.
    .not-least = That is one candidate ({ $label }: { $sum }), but not the least.
    .wrong = No candidate gives that. Work out each neighbour plus the cost of its step.
ask-origin = Where will { $name } come from?
    .topic = where a value comes from
    .hint = The steps add { JOIN($costs) }, in that order. Add each to its neighbour.
    .smallest = That is the smallest neighbour, but its step is dear: { $sum }.
    .wrong = That way gives { $sum }, and another gives less.

## A worksheet

worksheet =
    .finished = The tables are as the algorithm leaves them at the end.
    .moment = **The algorithm is stopped part of the way, after step { $step } of { $last }.** The tables are as they stand at that moment: a cell that it has yet to reach is empty, or still holds its old value.
    .line = It has just run line { $number }: { $text }.
    .place = It is at cell ({ $i }, { $j }).
    .title = { $title }: worksheet
    .key = { $title }: answer key
    .fill = Fill in the boxed cells.
    .name = Name: ______________________
    .answers = The answers are in the boxed cells.
    .sequence = The sequence is “{ $a }”.
    .strings = A = “{ $a }”, B = “{ $b }”.
    .costs = Costs: { JOIN($usual) }.
    .special-costs = Costs: { JOIN($usual) }; but { JOIN($special) }.
    .edits = Edits to B: { JOIN($edits, by: ", then ") }.
    .cost =
        { $op ->
            [insert] insert { $cost }
            [delete] delete { $cost }
            [duplicate] duplicate { $cost }
            [contract] contract { $cost }
           *[substitute] substitute { $cost }
        }
    .special-cost =
        { $op ->
            [insert] insert “{ $symbol }” { $cost }
            [delete] delete “{ $symbol }” { $cost }
            [duplicate] duplicate “{ $symbol }” { $cost }
            [contract] contract “{ $symbol }” { $cost }
           *[substitute] substitute “{ $symbol }” by “{ $to }” { $cost }
        }
    .edit =
        { $op ->
            [insert] insert “{ $symbol }” at position { $at }
            [delete] delete at position { $at }
           *[substitute] substitute “{ $symbol }” at position { $at }
        }
