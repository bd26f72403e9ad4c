### Opening files, and the sheet of options. A refusal follows the file's name and a colon.

## Any file

error-unreadable-file = could not be read. If it is a folder, open the files in it.
error-unread-format =
    .packed = is packed with { $format }. Unpack it first.
    .word = is a Word document. In Word, choose Save As and then Plain Text.
    .rtf = is RTF (rich text). Save it as plain text. In TextEdit, choose Format and then Make Plain Text.
    .sequences = is in { $format } format, which is not read. Save or export it as FASTA from the program that made it.
    .zip = is a zip archive, or an Office file. Save it as plain text or CSV.
    .office = is a Word, Excel or other Office file. Save it as plain text or CSV.
    .pdf = is a PDF. Copy its text into a plain text file.
error-bad-encoding =
    .utf-32 = is in UTF-32. Save it as UTF-8.
    .utf-8 = is marked as UTF-8, but byte { $at } is not UTF-8
    .utf-16 = is UTF-16, but is cut off in the middle of a character
    .named = is not valid { $encoding }. Try another encoding.
error-unknown-encoding = { QUOTE($label) } is not a known encoding. Give a label such as “shift_jis” or “windows-1251”.
error-bad-gzip = is compressed with gzip, but is damaged or cut off. Get the file again.
error-file-too-large = has more { $things } than the limit of { COUNT($most) }. Use a part of it.
    .unpacked = unpacks to more than the limit of { COUNT($most) } bytes. Use a part of it.
error-not-text = is not text: it holds NUL bytes, as a picture or a program does. Save it as UTF-8 text.
file-things =
    .lines = lines
    .rows = rows
    .columns = columns
    .records = records
    .parts = gzip parts
files-dismiss = Dismiss

## Scenario files and links

error-bad-json = is not valid JSON
    .at = is not valid JSON at line { $line }, column { $column }: { $cause }
json-fault =
    .last-comma = no comma may follow the last item
    .comment = JSON has no comments
    .quotes = text needs straight double quotes, not { $found }
    .line-end = a closing quote is missing, or a line end or tab in a text is not written as \n or \t
    .space = this is a special space, such as a no-break space. Type an ordinary one.
    .backslash = a backslash in a text must be doubled
    .no-comma = a comma or a colon is missing before { $found }
    .bare-word = { QUOTE($found) } needs double quotes around it. Only true, false and null go without.
    .other = { QUOTE($found) } cannot stand here
error-cut-off =
    .json = is cut off: its JSON ends too soon. Ask for all of it again.
    .link = the link is cut off in this field. Ask for the whole link again.
    .record = line { $line }: the record { QUOTE($name) } lacks its { QUOTE($end) }, so it may be cut off
    .alignment = line { $line }: this alignment has no “//” at its end, so it may be cut off
error-repeated-field = is given twice in the link

## Sequences

error-not-a-letter = line { $line }: { QUOTE($found) } is not a sequence letter
error-no-sequence = line { $line }: the record { QUOTE($name) } has no { $section } section, so it holds no sequence
    .alignment = line { $line }: this alignment holds no sequence
error-wrong-length = line { $line }: the record { QUOTE($name) } should have { $stated } letters but has { $found }, so the file may be cut short
error-stray-line = line { $line } belongs to no record. The header above it may be damaged or missing.
    .title = line { $line } reads as sequence, but has no header above it. Give it one, or if it is a title, start it with “#”.
    .fastq = line { $line } should start a FASTQ record with “@”. The file may be damaged.
    .pir = line { $line } should describe the PIR record above it. The file may be damaged.
    .alignment = line { $line } should hold a name and then its letters. The file may be damaged or cut off.
error-uneven-record =
    .quality = line { $line }: the record { QUOTE($name) } has { COUNT($letters) } letters, but not as many quality signs. The file may be damaged or cut off.
    .structure = line { $line }: the dot-bracket structure has { COUNT($signs) } signs for { COUNT($bases) } bases. The file may be damaged or cut off.
    .alignment = in this alignment { QUOTE($first) } has { COUNT($columns) } columns, but { QUOTE($name) } has { COUNT($found) }. The file may be damaged or cut off.
error-repeated-name = line { $line }: two records of this alignment are named { QUOTE($name) }. Rename one.

# $string is A or B, and $name is the record's or the file's.
opened =
    .text = { $string } is { $name }: plain text.
    .empty = { $string } is { $name }: an empty file.
    .letters = { $string } is { $name }: { COUNT($length) } letters of { $format }, upper-cased.
    .joined = { $string } is { $name }: one sequence of { COUNT($length) } letters, upper-cased.
    .no-gaps = { $string } is { $name }: { COUNT($length) } letters of { $format }, upper-cased and without gaps.
    .line-feeds = { $string } is { $name }: plain text, with LF for every line end.
    .pasted = the pasted text
    .pasted-source = The pasted text
    .unit-costs = The example’s costs gave way to unit costs.

# What may have been meant otherwise. $strings holds A, B or both, and $count says how many.
doubt =
    .wrapped =
        { $count ->
            [one] { JOIN($strings) } looks like one sequence, but its line ends, spaces and numbers count as symbols.
           *[other] { JOIN($strings, last: " and ") } each look like one sequence, but their line ends, spaces and numbers count as symbols.
        }
    .gaps = The gap signs in { JOIN($strings, last: " and ") } count as symbols.
    .only-line-ends = A and B differ only in their line ends.
    .line-ends = A and B end their lines in different ways, which adds to the distance.
    .encoding =
        { $count ->
            [one] { JOIN($strings) } is not UTF-8, so Windows-1252 was assumed.
           *[other] { JOIN($strings, last: " and ") } are not UTF-8, so Windows-1252 was assumed.
        }
    .named-encoding = Read as { $encoding }: { JOIN($strings, last: " and ") }.
    .matrix = { $string } looks like a matrix.
    .unpriced = The matrix prices none of the symbols in the strings, so it changes nothing.
    .case = The matrix and the strings have the same symbols in different case, and there the matrix does not apply.
    .case-ignored = The matrix and the strings have the same symbols in different case, so case is now ignored.
other-reading =
    .plain = Read as plain text
    .join = Read as one sequence
    .gaps = Drop the gaps
    .line-ends = Ignore the line ends
    .encoding = Encoding
    .sample = { $encoding }: { $text }
    .length = Read the { COUNT($found) } letters
    .matrix = Use it as a matrix
    .ignore-case = Ignore case
    .mind-case = Tell case apart

chooser = Choose records
    .all = There are { COUNT($total) } records. A range counts letters from 1 and includes both ends.
    .first = There are { COUNT($total) } records; the first { COUNT($listed) } are listed. A range counts letters from 1 and includes both ends.
    .record = Record for { $string }
    .keep = (keep as it is)
    .from = from
    .to = to
    .string-from = { $string } from
    .string-to = { $string } to
    .end = end
    .compare = Compare
    .cancel = Cancel
    .bad-range = { $string }: the range must run forwards, within 1 to { COUNT($length) }.

## Matrices

# The label of a row or a column, where it is a symbol. $from, $to and $label below are labels.
matrix-symbol = { QUOTE($symbol) }
matrix-cell = row { $from } (line { $line }), column { $to }
error-no-matrix = holds no cost matrix or score matrix. It needs a row of column labels, and then rows that each begin with their label. A list of “from, to, cost” will also do.
    .labels = holds only numbers. A matrix needs the symbols too: as labels in a first row, and in a first column.
error-bad-label =
    .no-row = line { $line }: row { $place } has no label. Write a space as “ ”.
    .no-column = line { $line }: column { $place } has no label. Write a space as “ ”.
    .repeated-row = line { $line }: the label { $label } is repeated, on row { $first } and row { $place }
    .repeated-column = line { $line }: the label { $label } is repeated, on column { $first } and column { $place }
    .case = the row labels and the column labels differ only in case, and so do two labels on one side. Write rows and columns alike.
    .not-a-row = row { $from } (line { $line }) must be a column, not a row
matrix-row-size =
    row { $from } (line { $line }) has { $found ->
        [one] 1 cost
       *[other] { COUNT($found) } costs
    } for { $columns ->
        [one] 1 column
       *[other] { COUNT($columns) } columns
    }
error-uneven-row =
    .short = { matrix-row-size }: it ends before column { $to }
    .long = { matrix-row-size }: column { $place } has no label
    .list = line { $line } should hold “from”, “to” and one cost. Write the empty symbol as ε, and decimals with a point.
error-missing-score = has no score for { $from } against { $to }. A matrix of scores needs every pair.
error-similarity-scores = holds similarity scores, as BLOSUM and PAM matrices do: equal symbols score highest. Costs are the other way round: 0 for equal symbols, and never negative.
# $cell is a matrix-cell.
error-bad-cell =
    .empty = { $cell }: the cell is empty
    .text = { $cell }: { QUOTE($text) } is not a number
    .grouped = { $cell }: { QUOTE($text) } could be a decimal or thousands. Write thousands with no separator, and decimals as in the other cells or with a point.
    .cost = { $cell }: the cost { $cause }
    .score = { $cell }: the score { $cause }
    .twice = { $cell }: line { $first } gives this pair another cost
    .gap = { $cell }: all gaps must score the same, but this one scores { $score } and the first { $first }
    .costs-only = { $cell }: “other”, “duplicate” and “contract” belong in a matrix of costs, not of scores
    .no-edit = { $cell }: this is no edit, so it must be 0 or “-”, not { QUOTE($text) }
    .other = { $cell }: substitutions with other symbols all cost the same, so this must be “-”

opened-costs =
    .pasted = The pasted matrix
    .unit = { $source } set the costs, with rows as “from” and columns as “to”. What it leaves out costs 1.
    .own = { $source } set the costs, with rows as “from” and columns as “to”. What it leaves out costs as in the fields.

## What a reader assumed, or left out

assumed =
    .passed-over = Line { $line }, { QUOTE($text) }, is not part of the data and was left out.
    .positions = Numbers, as on line { $line }, were taken for positions and left out.
    .odd-line = Line { $line }, { QUOTE($text) }, was read as sequence, without its spaces.
    .structure = The dot-bracket structure was left out.
    .alignment = The file is an alignment, and was read without its gaps.
    .length = The record { QUOTE($name) } says that it has { COUNT($stated) } letters, but has { COUNT($found) }.
    .unclosed = The record { QUOTE($name) } has no “//” at its end, so it may be cut off.
    .encoding = It is not UTF-8, so it was read as Windows-1252. If its symbols look wrong, save it as UTF-8.
    .greek = It is not UTF-8. Its label “å” was read as ε, as a Greek encoding has it. If the letter å is meant, save it as UTF-8.
    .colours = A terminal’s colour codes were left out.
    .first-block = Of several blocks of code, the first was read.
    .remarks = The column { QUOTE($heading) } was taken for remarks and left out.
    .unheaded-remarks = The words after the last column were taken for remarks and left out.
    .case = The columns’ labels differ from the rows’ in case, and were read as the rows spell them.
    .not-totals = The row { QUOTE($label) } was read as the costs of a symbol. If it holds totals, take it out.
    .row-labels = Its rows have no labels, so they were given those of the columns, in the same order.
    .triangle = It is a triangle, so each number holds in both directions.
    .zeros = One half of it is all zeros, and was read as zeros. If it is meant as a triangle, leave that half blank.
    .no-row = It has a column for { $label }, but no row.
    .one-way = Each cost in the list holds in its own direction only.
    .rounded = Its long decimals were rounded to { $places } places, so that totals stay exact.
    .unit-gaps =
        { $tied ->
            [true] It prices no gaps, so gaps cost 1, and no substitution in it is cheaper than a deletion and an insertion. To price gaps, add a row and a column labelled ε.
           *[false] It prices no gaps, so gaps cost 1, and no substitution in it will ever be used: a deletion and an insertion are cheaper. To price gaps, add a row and a column labelled ε.
        }
    .cheap-gaps =
        { $tied ->
            [true] No substitution in it is cheaper than a deletion and an insertion.
           *[false] No substitution in it will ever be used: a deletion and an insertion are always cheaper.
        }

## The sheet of options

settings = Cost matrix and options
    .units = Compare
    .grapheme = characters
    .codepoint = code points
    .word = words
    .line = lines
    .separator = separated by
    .white-space = white space
    .ignore-case = ignore case
    .save = Save scenario
    .open = Open scenario or sequences…
    .close = Close
settings-matrix = Rows are “from”, columns “to”, and ε is nothing. Type a cost, or paste a matrix with its labels from a spreadsheet.
    .open = Open costs…
    .save = Save costs as CSV
    .clear = Same cost for every symbol
    .too-many = There are more than { $most } different symbols, too many to edit here.
    .instead = Open a cost file, or paste a matrix:
    .paste = Paste a matrix here
    .duplicate = duplicate
    .contract = contract
    .cell =
        { $op ->
            [insert] insert { $symbol }
            [delete] delete { $symbol }
            [duplicate] duplicate { $symbol }
            [contract] contract { $symbol }
           *[substitute] substitute { $symbol } by { $to }
        }
