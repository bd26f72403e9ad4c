homework = 作业
    .hint = 自己做完整道练习，并得到批改
    .title = 作业：{ $lab }
    .opening = 正在向课程平台读取你的作答…
    .other = 换一组字符串
    .leave = 返回实验室
    .table = 你的答案
    .steps = 各部分
    .fill = 1. 填表
    .trace = 2. 回溯一条路径
    .check = 检查
    .next = 接着标路径
    .paste = 粘贴表格…
    .clear = 清空
    .cleared =
        { $part ->
           *[table] 你的表已清空。
            [path] 你的路径已清空。
            [cells] 所有标记已清空。
        }
    .undo = 撤销
    .fill-keys = Tab 向右，Enter 向下，方向键可任意移动。Esc 离开表格。检查次数不限。
    .pick-keys = 点击单元格即可标记，再点一次取消。也可以用方向键移动，按空格键标记。
    .unkept = 此浏览器不允许页面保存你的作答，刷新后作答会丢失。

homework-standing =
    { $standing ->
       *[unsent] 你最新的改动还没有计入成绩。按“检查”即可发送到课程平台。
        [sending] 正在把你的作答发送到课程平台…
        [sent] 你的作答已发送到课程平台。
        [recorded] 课程平台已记录你的作答。
        [failed] 课程平台尚未确认你最新的作答，它的成绩可能不会计入。联网后请再检查一次。
        [review] 课程平台已结束这次尝试，这些改动可能不会计入。更高的成绩仍会发送。重新打开作业即可查看是否已记录。
        [preview] 这是预览，你在这里所做的都不计入成绩。
    }
    .other = 那是现在的作答，它的成绩可能与上面的不同。
    .kept = 在此期间，你的作答保存在此浏览器中。

homework-found = 此浏览器中存有之前在这里做的作答，可能是其他学生的。
    .own = 此浏览器中还存有你对这份作业的其他作答，例如之前某次尝试的。
    .amount =
        { $filled ->
            [0] 已标记 { $marked } 格。
           *[other] 已填 { $filled } 格，已标记 { $marked } 格。
        }
    .time = 最后改动：{ $time }
    .strings = 它用的是另一组字符串，会随作答一同恢复。
    .accept = 是我的，接着做
    .decline = 不用它
    .taken = 此浏览器中的作答已放入你的表中。

homework-cell = { $name }，{ $row } 行，{ $column } 列
    .match = 符号相同
    .given = 有底色
    .main = 在主对角线上
    .stray = 误标
    .verdict =
        { $verdict ->
           *[right] 正确
            [wrong] 错误
            [follows] 由前面的错误推出
            [blank] 未填
        }

homework-table =
    .fill = 填写每个单元格，包括边缘。
    .part =
        { $suffixes ->
            [true] *{ $string }* 去掉前 *{ $index }* 个符号后的部分
           *[false] *{ $string }* 的前 *{ $index }* 个符号
        }
    .meaning =
        { $lab ->
           *[table] *{ $name }*[*i*, *j*] 是把 { $from }变成 { $to }的最小代价。
            [damerau] *{ $name }*[*i*, *j*] 是用编辑和交换把 { $from }变成 { $to }的最小代价。
            [needleman-wunsch] *{ $name }*[*i*, *j*] 是 { $from }与 { $to }比对的最高得分。
            [smith-waterman] { homework-table.local }
            [lcs] *{ $name }*[*i*, *j*] 是 { $from }与 { $to }的最长公共子序列的长度。
        }
    .local =
        { $suffixes ->
            [true] *{ $name }*[*i*, *j*] 是 { $from }的某个前缀与 { $to }的某个前缀比对的最高得分。它不会小于 0。
           *[false] *{ $name }*[*i*, *j*] 是 { $from }的某个后缀与 { $to }的某个后缀比对的最高得分。它不会小于 0。
        }
    .pairs = 每对符号的得分
    .layers = 在纸上算出处理空位的三张表，再填入其中的最大值 *{ $name }*。
    .trace =
        { $ends ->
           *[corners] 标出一条最优路径上的每个单元格，从 { $last } 回溯到 { $first }，两端都要标。若有多条，任意一条都对。
            [local] 标出一条最优路径上的每个单元格，从得分最高的单元格回溯到一个 0，两端都要标。若有多条，任意一条都对。
            [free] 标出一条最优路径上的每个单元格，从比对可以结束的最优单元格回溯到比对可以开始的一个 0，两端都要标。若有多条，任意一条都对。
        }

homework-marks = 成绩：{ $percent }%
    .stale = 上次检查时
    .cells = 正确的单元格：{ $correct } 个，共 { $total } 个。
    .count =
        { $verdict ->
           *[wrong] 错误：{ $count }
            [follows] 由前面的错误正确推出，得一半分：{ $count }
            [blank] 未填：{ $count }
        }
    .optimal = 你的路径是最优路径。
    .no-path = 你还没有回溯路径。
    .own-path = 按你自己填的数，这条路径是对的，得一半分。但在正确的表中它不是最优路径。
    .not-optimal = 你的路径不是最优路径。
    .picks = 找到的单元格：{ $found } 个，共 { $total } 个。误标：{ $strays } 个。

homework-mistake =
    .cell = **第一个错误的单元格**是 { $name }，你填的是 { $given }。{ $why }
    .candidate =
        { $role ->
            [best] { $label }：{ $sum }，最优
            [taken] { $label }：{ $sum }，即你填的数
           *[other] { $label }：{ $sum }
        }
    .start = 你的回溯从 { $name } 开始，但应当从存放答案的单元格开始。
    .short = 你的路径到 { $name } 为止都对，但停得太早。
    .gap = 你的路径从 { $from } 跳到了 { $name }，最优路径没有这样的一步。请标出沿途的每个单元格，不要多标。
    .move = 你的路径到 { $from } 为止都对，但最优路径不会接着走到 { $name }。相邻格的值加上这一步所加的值，必须等于本格的值。
    .go = 转到该单元格

homework-slip = **有一种误解恰好会得出你的表**。{ $slip }
    .which =
        { $slip ->
           *[matches-charged] 你把相同的符号当成了不同的。计算沿对角线的一步之前，先比较这两个符号。
            [insert-delete-exchanged] 你{ homework-slip.where }把插入和删除的代价弄反了。取 *A* 的一个符号的一步是删除，取 *B* 的一个符号的一步是插入。
            [unit-costs] { homework-slip.unit }
            [zero-borders] 你把边缘全填成了 0。边缘的单元格是拿若干符号与空串相比，除非该端是自由端，否则这些空位都要计入。
            [transposed] 你的表转置了：它的行对应的是本应放在列上的字符串。
            [off-by-one] 你比较的符号错开了一位。每个单元格比较的是它所在行和所在列开头的符号。
            [max-for-min] 你取了最大的候选值。这些是代价，应当取最小的。
            [min-for-max] 你取了最小的候选值。这里越大越好，应当取最大的。
            [no-floor] 你让得分降到了 0 以下。局部比对可以在任何位置重新开始，所以 0 总是一个候选值。
            [no-swaps] 你漏掉了交换。两个符号顺序相反时，单元格还有第四个候选值。
            [no-gap-extension] 你把空位的每个符号都按第一个计分了。后续符号有自己的得分。
        }
    .unit =
        { $scored ->
            [true] 你{ homework-slip.where }用了得分 1、−1 和 −1，而不是上面给出的得分。
           *[false] 你{ homework-slip.where }把每次编辑的代价都当成了 1，而不是上面给出的代价。
        }
    .where =
        { $reach ->
           *[all] {""}
            [inner] 在内部单元格中
            [borders] 在边缘上
        }

homework-recomputed = *B* 去掉了第一个符号。每个单元格显示 *Ch*，即它的距离的变化量。算法 1 会重新计算有底色的整个第 2 列。**请标出它在后面各列中重新计算的单元格**：即上方单元格的 *L* 或左侧单元格的 *U* 发生了变化的那些。*U* 是单元格的距离减去上方的距离，*L* 是减去左侧的距离。
    .by-above = **你漏了 { $cell }**。它上方的单元格 *Ch* = { $above }，而那一格的左邻是 { $corner }。所以它上方的 *L* 变化了 { $l }。
    .by-left = **你漏了 { $cell }**。它左侧的单元格 *Ch* = { $left }，而那一格的上方是 { $corner }。所以它左侧的 *U* 变化了 { $u }。
    .stray = **{ $cell } 不会被重新计算**。它的上方、左侧和左上角的 *Ch* 都是 { $corner }。所以它上方的 *L* 和左侧的 *U* 都没有变。

homework-lists =
    .layout = 较短的字符串排在行上，圆点表示该格的两个符号相同。单元格 (*i*, *j*) 在第 *i* 行、第 *j* 列。
    .ukkonen = 每次编辑的代价都是 1。有底色的单元格是第 { $last } 轮的最远点。**请标出第 { $d } 轮的最远点**：在每条对角线上再做一次编辑，然后沿匹配滑行。已到达最后一行或最后一列的对角线，以及更外侧的对角线，都不用标。
    .points = 你标的点：{ $cells }
    .both = 你的左列表：{ $left }。你的右列表：{ $right }。
    .missed = **你漏了 { $cell }**。{ JOIN($why, by: "") }
    .far = **{ $cell } 太远了**。到达它需要 { $value } 次编辑，而这一轮只有 { $d } 次。
    .slides = **{ $cell } 不在列表中**。它所在对角线上的下一格是匹配，路径可以不花代价继续滑行。
    .passed = **{ $cell } 不在列表中**。它可以到达，但算法只保留走得更远的单元格。

homework-dominance = 这个方法把少数单元格存在两个列表中，主对角线的每一侧各一个。显示数字的单元格是第 { $last } 次迭代后列表中的单元格，数字是它们的分值。**请标出第 { $d } 次迭代后列表中的每个单元格**：新的单元格，以及留下来的带数字的单元格。规则见下方。
    .move = **你漏了 { $cell }**（规则 2 和 3）。{ $move ->
           *[substitution] { $from } 的分值是 { $score }，所以它做一次替换，到达 { $to }。
            [away] { $from } 的分值是 { $score }，所以它背离主对角线走一步，到达 { $to }。
            [free] 从新的单元格 { $from } 出发，朝主对角线走不花代价的几步，再经过一个匹配，就到达 { $to }。
        }
    .slid = 从那里沿匹配滑行到 { $cell }。
    .main = **你漏了 { $cell }**（规则 3）。它是分值 { $d } 在主对角线上到达的最远单元格，这个单元格总是进入两个列表。
    .stays = **你漏了 { $cell }**（规则 4）。它的分值是 { $score }，{ $both ->
            [true] 同时在两个列表中。它没有在两侧都被支配，所以留下。
           *[false] 而且外侧对角线上没有走得更远的新单元格。所以它没有被支配，留下。
        }
    .spent = **{ $cell } 不会留下**（规则 2）。它的分值是 { $score }，所以它背离主对角线走一步后就离开列表。
    .dominated = **{ $cell } 不会留下**（规则 4）。在它外侧的对角线上到达了 { $by }，而且所在的{ $left ->
            [true] 行
           *[false] 列
        }更靠后，所以支配 { $cell }。
    .twice = **{ $cell } 不会留下**（规则 4）。{ $first } 的行更靠后，在左侧支配它；{ $second } 的列更靠后，在右侧支配它。
    .score = **{ $cell } 不进入列表**（规则 1 和 2）。到达它的最小分值是 { $score }，而这次迭代只有分值为 { $d } 的单元格才进入。
    .short = **{ $cell } 不进入列表**（规则 3）。{ $by } 也能到达，而且在同一条对角线上更远。
    .level = **{ $cell } 不进入列表**（规则 3）。它没有比 { $by } 走得更远：后者在它外侧的对角线上，与它在同一{ $left ->
            [true] 行。
           *[false] 列。
        }

homework-rule = 规则
    .scores = **分值**。主对角线 *j* − *i* = { $main } 上画有一条线。向下或向右走一步，朝向主对角线时不花代价，背离它时代价为 2。沿对角线走到圆点上不花代价，这是匹配；否则代价为 1，这是替换。单元格的分值是从 (0, 0) 到它的最小代价。
    .moves = **走法**。{ $d ->
            [1] 每个分值为 0 的单元格做一次替换。
           *[other] 每个分值为 1 的单元格做一次替换。每个分值为 0 的单元格背离主对角线走一步（在主对角线上则两侧都走），然后离开列表。
        }从到达的每个单元格出发，再沿所有不花代价的步和匹配继续走。
    .enter = **哪些单元格进入**。在每条对角线上取到达的最远单元格。主对角线上的那个进入两个列表。其他的只有比外侧所有对角线上的都走得更远才进入；外侧是指同一侧离主对角线更远。在左侧，走得更远是指行更靠后；在右侧，是指列更靠后。
    .stay = **哪些单元格留下**。如果一个新单元格在某个分值为 { $last } 的单元格外侧的对角线上，并且走得更远，就*支配*它。被支配的单元格离开，其余的留下。主对角线上的单元格只有在两侧都被支配时才离开。

homework-worked = **例题**。圈出的单元格是第 2 次迭代后列表中的单元格。
    .away = (0, 0) 背离主对角线走到 (1, 0)，然后离开。(0, 2) 背离主对角线走到 (0, 3)，经匹配到 (1, 4)，然后离开。
    .substitution = (1, 1) 做一次替换，到达 (2, 2)。再走不花代价的一步并经过一个匹配到 (3, 4)，又走不花代价的一步到主对角线上的 (3, 5)。其他走法不会走得更远。
    .stay = (1, 1) 留下，因为 (1, 0) 的行并不更靠后。(1, 3) 离开：(2, 2) 在左侧支配它，(1, 4) 在右侧支配它。

homework-paste = 从电子表格粘贴，或粘贴你的程序的输出。表头可以保留。
    .read = 填入表中
    .cancel = 取消
    .whole = 已粘贴 { $rows } × { $columns } 的表。
    .inner = 粘贴的 { $rows } × { $columns } 个数少一行一列，所以填入了内部单元格。边缘保持不变。
    .part = 已从 { $name } 起粘贴 { $rows } × { $columns } 个数。
    .turned = 它是转置的，行对应另一个字符串，所以已转过来填入。
    .upturned = 它的第一行放到了底部，因为这张表从底部开始。

error-bad-paste =
    .empty = 这段文本中没有成行的数字。
    .long = 这段文本超过了 { COUNT($most) } 个字符的上限。请只粘贴表格。
    .shortened = 程序用“...”省略了一些单元格。请让它全部输出：在 NumPy 或 pandas 中，把表的值作为列表输出。
    .word = 文本第 { $line } 行的{ QUOTE($text) }不是数字。
    .uneven = 表的第 { $row } 行（文本第 { $line } 行）的数字个数与其他行不同：是 { $count } 个，而不是 { $usual } 个。
    .shape = 这张表是 { $found } × { $usual }。它应当是 { $rows } × { $columns }，不含边缘则是 { $fewer } × { $narrower }。

error-bad-homework =
    .source = 必须是“given”、“each”或整数，而不是{ QUOTE($given) }
    .lengths = 必须是两个 { $least } 到 { $most } 的整数，例如“5 6”，而不是{ QUOTE($given) }
    .long = 字符串最多 { $most } 个符号。请用更短的字符串，或用种子生成。
    .digits = 一个单元格最多容纳 { $most } 个字符，而这张表中有更长的数。请用更简单的代价。
    .trivial = 这些字符串没有可标记的内容。请换一组，或用种子生成。
error-no-homework = { $name } 没有作业。这些实验室有：{ JOIN($labs) }。
error-no-instance = 试过的所有字符串得到的练习都过于简单。请改用其他长度或代价，或使用更多不同的符号。
    .symbols = 新字符串由 A 和 B 的符号组成，所以其中至少要有两个不同的符号
