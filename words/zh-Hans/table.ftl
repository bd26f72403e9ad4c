table-title = 动态规划表
table-about =
    .question = 把一个字符串变成另一个，怎样做代价最小？
    .watch = 每个[单元格](term:cell)取三个和中的最小值，最后一个单元格就是答案。
    .paper = Robert A. Wagner 和 Michael J. Fischer，“The String-to-String Correction Problem”，*Journal of the ACM* 21(1)，1974 年，第 168–173 页。
table-grain =
    .line = 代码行
    .cell = 单元格
    .sweep = 一趟
table-chapter =
    .row = 第 { $front } 行
    .column = 第 { $front } 列
    .anti-diagonal = 反对角线 { $front }
    .traceback = 回溯
    .script = 编辑脚本
table-order = 填表顺序
    .rows = 按行
    .columns = 按列
    .memoised = [递归](term:memoised)
    .diagonals = 按[反对角线](term:anti-diagonal)
table-view = 视图
    .steps = 填表
    .tree = 为何用表
    .graph = 图
    .paths = 所有路径
    .draw = 你的路径
table-code =
    .corner = { $corner } ← 0
    .first-column = **for** *i* ← { $rows } **do** { $column } ← { $free_a ->
            [true] 0
           *[false] { $column_before } + del({ $a })
        }
    .first-column-note = del({ $a }) 是删除该符号的代价。
    .first-row = **for** *j* ← { $columns } **do** { $row } ← { $free_b ->
            [true] 0
           *[false] { $row_before } + ins({ $b })
        }
    .first-row-note = ins({ $b }) 是插入该符号的代价。
    .next-cell = **for each** 其余单元格 (*i*, *j*)，{ $order } **do**
    .diagonal = > *diag* ← { $diagonal } + sub({ $a }, { $b })
    .diagonal-note = sub 是替换的代价；保留则为 0。
    .up = > { $up } ← { $above } + del({ $a })
    .left = > { $left } ← { $beside } + ins({ $b })
    .write = > { $here } ← min{"{"}*diag*, { $up }, { $left }{"}"}
    .last-cell = (*i*, *j*) ← { $last }
    .look-back = **while** { $unfinished } **do**
    .step-back = > 沿得出 { $here } 的某一步退回
    .apply = **for each** 移动，从 { $first } 起 **do** 执行它
    .return = **return** { $answer }
table-piece =
    .up-to = 1 **to** { $last }
    .down-from = { $last } − 1 **down to** 0
    .best-cell = 一个最优单元格
    .best-end = 可作终点的单元格中最优的一个
    .not-at = (*i*, *j*) ≠ { $cell }
    .positive = { $here } > 0
    .not-free = (*i*, *j*) 不是自由起点
    .first = 第一步
    .best = 该最优值
memoised-code =
    .call = **function** fill(*i*, *j*)，首次调用于 { $last }
    .hit = > **if** { $here } 已知 **then return** 它
    .diagonal =
        > { $lcs ->
            [true] **if** { $a } = { $b } **then** *diag* ← { $call_diagonal } + 1
           *[false] *diag* ← { $call_diagonal } + sub({ $a }, { $b })
        }
    .diagonal-note = 会越出表外的调用不执行。
    .up =
        > { $lcs ->
            [true] **else** { $up } ← { $call_above }
           *[false] { $up } ← { $call_above } + del({ $a })
        }
    .left =
        > { $lcs ->
            [true] > { $left } ← { $call_beside }
           *[false] { $left } ← { $call_beside } + ins({ $b })
        }
    .write =
        > { $here } ← 其中的{ $lcs ->
            [true] 最大值
           *[false] 最小值
        }，没有则为 0; **return** 它
    .last-cell = { table-code.last-cell }
    .look-back = { table-code.look-back }
    .step-back = { table-code.step-back }
    .apply = { table-code.apply }
    .return = { table-code.return }

table-meaning =
    .edit = 把{ QUOTE($from) }变成{ QUOTE($to) }的最小代价（每个符号至多编辑一次）
    .damerau = 用编辑和[交换](term:swap)把{ QUOTE($from) }变成{ QUOTE($to) }的最小代价
    .global = 将{ QUOTE($from) }与{ QUOTE($to) }比对的最高[得分](term:alignment-score)
    .local =
        将{ QUOTE($from) }的{ $suffixes ->
            [true] 某个前缀与{ QUOTE($to) }的某个前缀
           *[false] 某个后缀与{ QUOTE($to) }的某个后缀
        }比对的最高[得分](term:alignment-score)
    .lcs = { QUOTE($from) }与{ QUOTE($to) }的最长公共[子序列](term:subsequence)的长度
    .free = { $meaning }，其中 { $name } { table-part.far }的任意一段可以免费略去
    .either-free = { $meaning }，其中一个字符串{ table-part.far }的任意一段可以免费略去
table-part =
    .prefix = [前缀](term:prefix)
    .suffix = [后缀](term:table-suffix)
    .far =
        { $suffixes ->
            [true] 末尾
           *[false] 开头
        }
    .near =
        { $suffixes ->
            [true] 开头
           *[false] 末尾
        }
    .best =
        { $scored ->
            [true] 最大
           *[false] 最小
        }
term-table-suffix = 后缀是字符串的结尾部分：它的最后几个符号，可以一个也没有，也可以是全部。
table-cell =
    .filled = { $entry } = { $value } 是{ $meaning }。
    .unfilled = { $entry } 还没有填。它将是{ $meaning }。
table-way = { $arrow } { $what }
    .keep = 保留{ QUOTE($from) }
    .substitute = 把{ QUOTE($from) }替换为{ QUOTE($to) }
    .delete = 删除{ QUOTE($from) }
    .insert = 插入{ QUOTE($to) }
    .swap = 交换，{ QUOTE($from) }变为{ QUOTE($to) }
    .pair = { QUOTE($from) }与{ QUOTE($to) }配对
    .gap = { QUOTE($alone) }对{ $gap }
    .skip = 跳过{ QUOTE($alone) }
table-step =
    .corner = 每个单元格将存放把 A 的一个{ $part }变成 B 的一个{ $part }的最小代价，其中每个符号至多编辑一次。从 [ε](term:epsilon) 到 ε，代价是 0。
    .nothing = { $entry } 不涉及任何符号，所以是 0。
    .border = 对 { $entry } 别无选择，只能{ $edit }，得 { $sum }。
    .free-border = { $entry } = 0，因为 { $name } 的{ table-part.far }可以免费略去。
    .next-cell = { $entry } 是{ $meaning }。最后一步有三种可能。
    .next = { $entry } 是{ $meaning }。
    .candidate = { $opening }：先{ $task }，再{ $edit }，所以 { $name } = { $sum }。
    .read = { $opening }：取 { $entry }，再{ $edit }，所以 { $name } = { $sum }。
    .write =
        { $entry } = { $value }，即 { JOIN($sums, last: " 和 ") } 中的{ table-part.best }值：它{ $tie ->
            [true] { JOIN($sources, by: "或") }，结果并列。
           *[false] { $sources }。
        }
    .last-cell = 最后一个单元格对应整个 A 和整个 B，所以距离是 { $value }；从它[回溯](term:traceback)就能找出各次编辑。
    .first-cell = { $entry } 对应整个 A 和整个 B，所以距离是 { $value }。从它出发沿胜出的方向走，就按先后顺序得到各次编辑。
    .free-end =
        { table-part.near }是自由端，所以答案是表的那条边上的{ table-part.best }值：{ $entry } = { $value }。{ $count ->
            [1] 那里的其他单元格都不如它。
           *[other] 那里共有 { COUNT($count) } 个单元格达到这个值。
        }
    .look-back =
        { $entry } = { $value } { $tie ->
            [true] { JOIN($sources, by: "或") }，结果并列
           *[false] { $sources }
        }：相邻单元格的值加上这一步的{ $scored ->
            [true] 得分
           *[false] 代价
        }必须等于 { $value }。
    .arrived = 回溯已到达 ({ $i }, { $j })，所以这条[路径](term:classic-path)涵盖了 A 和 B 的每个符号。
    .arrived-free = 回溯停在 ({ $i }, { $j })。路径没有经过的部分都免费略去。
    .step-back =
        { $suffixes ->
            [true] 前进
           *[false] 退回
        }到 ({ $i }, { $j })，记下这一步：{ $edit }，因为 { $sum }。
    .apply =
        { $whole ->
           *[true] 现在{ $edit }，代价为 { $cost }：字符串成为{ QUOTE($text) }，累计代价为 { $value }。
            [false] 现在{ $edit }，代价为 { $cost }：字符串在这附近是{ QUOTE($text) }，累计代价为 { $value }。
        }
    .own-path = 表已填满，最后一个单元格表明最优路径的代价是 { $distance }。图中显示的是你自己的路径。
table-return =
    .whole = A 已变成 B，代价为 { $value }，这在穿过表的所有[路径](term:classic-path)中是最小的。
    .part = { QUOTE($from) }已变成{ QUOTE($to) }，代价为 { $value }，这是自由端所允许的最小代价。
    .ties =
        { $count ->
            [1] 其他路径的代价都更大。
           *[other] 由于有并列，共有 { COUNT($count) } 条路径的代价这么小。
        }
    .countless =
        由于有并列，超过一千万亿条路径的{ $scored ->
            [true] 得分都这么高。
           *[false] 代价都这么小。
        }
table-source =
    { $side ->
       *[diagonal] 来自对角方向
        [up] 来自上方
        [down] 来自下方
        [left] 来自左侧
        [right] 来自右侧
        [swap] 来自交换
    }
table-opening =
    { $side ->
       *[diagonal] 从对角方向来
        [up] 从上方来
        [down] 从下方来
        [left] 从左侧来
        [right] 从右侧来
        [swap] 通过交换
    }

term-memoised = 记忆化的函数把每个答案存进表里，动手计算之前先查表。
memoised-step =
    .call =
        一次调用要求 { $entry }，即{ $meaning }。{ $waiting ->
            [0] 这是第一次调用。
           *[other] 有 { COUNT($waiting) } 次调用在等它。
        }
    .hit = { $entry } = { $value } 已在表中，所以调用立即返回。
memoised-unneeded = 没有哪次调用需要 { $entry }，所以它从未被计算。
memoised-stack = 调用栈
    .note = 尚未返回的调用，最新的在前
    .work = { COUNT($cells) } 个单元格已算出 **{ COUNT($computed) }** 个，查表命中 **{ COUNT($hits) }** 次
    .more = … 另有 { COUNT($count) } 个
    .waiting = 等待调用返回
    .hit = 查表命中

table-variant = 变体
    .subproblems = 单元格对应
    .prefixes = 前缀
    .suffixes = 后缀
    .ties = 并列时优先
    .tie-order = { JOIN($names) }
    .diagonal = 对角
    .free = 自由端
    .none = 无
    .search = 搜索：在 B 中找 A
    .fitting = 嵌入：在 A 中找 B
    .overlap = 重叠：A 的末尾对 B 的开头
    .semi-global = 半全局：四端都自由
    .other = 按链接的设置
    .within = 标出匹配，代价至多
table-search = *B* 中的匹配
    .note = { COUNT($count) } 处，代价至多 { $within }
    .match = { $start } 至 { $end }，代价 { $cost }
    .waiting = 最后一行的每个单元格将存放在该处结束的匹配的最小代价。
    .none = 没有代价在此范围内的匹配。
    .legend = 匹配结束处
table-best-end = 答案所在
table-word-errors = [词错误率](term:word-error-rate)为 (替换 { $substitutions } + 删除 { $deletions } + 插入 { $insertions }) / { $words } = **{ $rate }%**。
term-word-error-rate = 一条最优路径上的编辑次数，除以参考文本 A 的词数。并列的路径中，各类编辑的次数可能不同。
table-book =
    .jurafsky-martin = Jurafsky 和 Martin 的例子
    .erickson = Erickson 的例子
    .princeton = 普林斯顿的例子，按后缀
    .search = 容错搜索
    .speech = 词错误率
table-ask =
    .swapped = 这是把插入和删除弄反的结果。沿 A 走一步是删除一个符号，沿 B 走一步是插入一个符号。
    .hint = 取以下各项的最大值：{ JOIN($ways, by: "；") }。
    .solution = 最大值是 { $best }，来自 { JOIN($winners, by: "或 ") }。
    .least = 这是最小的候选值。这里要取最大的。
    .loser = 这是一个候选值（{ $label }：{ $sum }），但不是最大的。
    .wrong = 没有哪个候选值是这个数。把每一步的得分加到相应的相邻单元格上，再取最大值。

notation = 记号
    .preset = 依照
    .own = 自定义
    .usual = editscope
    .jurafsky-martin = Jurafsky 和 Martin
    .erickson = Erickson
    .skiena = Skiena
    .langmead = Langmead
    .code = 程序
    .rows = 纵向排列
    .origin = 单元格 (0, 0)
    .top-left = 左上角
    .bottom-left = 左下角
    .name = 表名
    .empty = 空串
    .blank = 留空
    .base = 位置起始编号
    .arrows = 箭头
    .path = 画在最优路径上
    .none = 不画
    .one = 每格画一个
    .all = 每格全画
    .direction = 箭头方向
    .forward = 指向单元格
    .backward = 指回其来源
    .pointer = 单元格取值的来源

table-headline =
    .question = 填表，找出从 *A* 到 *B* 代价最小的变法。
    .distance = 距离是 **{ $distance }**。
    .finale = 距离是 **{ $distance }**，共有 { $paths }。
    .browsing = { $paths }中的第 **{ $path }** 条。
table-optimal =
    { $one ->
        [true] **1** 条[最优路径](term:table-optimal)
       *[false] **{ $count }** 条[最优路径](term:table-optimal)
    }
term-table-optimal = 穿过表的一种走法，每一步对应比对的一列，且没有别的走法比它更好。
table-note =
    行、列分别对应 *{ $rows }*、*{ $columns }* 的{ $suffixes ->
        [true] [后缀](term:table-suffix)
       *[false] [前缀](term:prefix)
    }
table-legend =
    .optimal = 在最优路径上
    .chosen = 这条路径
    .other = 其他路径
    .next = 可走的一步
    .winner = 单元格取值的来源
    .loser = 代价更大，或尚未尝试
    .first = 首次调用
    .own = 在你的路径上
    .repeat = 重复的调用
table-waiting =
    .edits = 一次编辑是插入、删除或替换一个符号，各有代价。保留符号没有代价。表填满后，这里将逐一演示各次编辑。
    .noted = 各步先从后往前记下，再依次作用于 A。
    .alignment = 表填满后，从路径中读出。
    .own = 你走的各步将列在这里。
    .nothing = 最优比对一列也没有。
    .empty = 两个字符串都是空串。

table-tree = edit({ $i }, { $j }) 的调用
    .headline = 不用表时，edit({ $i }, { $j }) 需要 { $calls }。
    .calls =
        { $one ->
            [true] **1** 次调用
           *[false] **{ $count }** 次调用
        }
    .whole = 全部
    .top = 最上面 { $levels } 层
    .description = 调用树。画出的 { $drawn } 次调用中，有 { $repeats } 次与先前的重复。
    .recursion = 朴素递归：{ $calls }
    .table = 用表：({ $i } + 1)({ $j } + 1) = **{ COUNT($cells) }** 个单元格
    .caption = 函数 edit 不用表来求距离。每个结点是一次调用，它下面是它发起的三次调用。
    .about = 这个函数什么也不记，所以会重复调用。用表则每个只算一次。
    .invitation = 指向一个单元格，可找到它的各次调用。点击内部的单元格，可看它自己的调用树。
    .invitation-still = {""}
    .called = edit({ $i }, { $j }) 被调用 **{ COUNT($times) }** 次。
    .called-in-part = 在这几层中，edit({ $i }, { $j }) 被调用 **{ COUNT($times) }** 次。
table-function = 函数
    .note = 从 *A* 的 *i* 个符号到 *B* 的 *j* 个
    .heading = **function** edit(*i*, *j*)
    .first-row = **if** *i* = 0 **then return** 插入 { $all_b } 的代价
    .first-column = **if** *j* = 0 **then return** 删除 { $all_a } 的代价
    .diagonal = *diag* ← edit(*i* − 1, *j* − 1) + 保留或替换
    .up = { $up } ← edit(*i* − 1, *j*) + 删除 { $a }
    .left = { $left } ← edit(*i*, *j* − 1) + 插入 { $b }
    .return = **return** min{"{"}*diag*, { $up }, { $left }{"}"}
    .description = { JOIN($lines, by: "；") }

table-graph = 依赖图
    .whole = 每条边是一次编辑，标有代价
    .part = 当前单元格附近的部分
    .description = 把第 { $top } 至 { $bottom } 行、第 { $left } 至 { $right } 列画成图。
    .edges = 每个单元格是一个结点，每次编辑是一条带代价的边：{ $insert } 是插入，{ $delete } 是删除，{ $diagonal } 是替换，或代价为 0 的保留。
    .shortest = { $here } 是从角上出发的最短路径的长度。只要顺着边的方向，按任何顺序都能填表。

table-paths = 路径
    .note = 通向每个单元格的条数
    .branching = { table-paths.branching-still }指向一次编辑可找到它的单元格，反之亦然。
    .branching-still = 几种走法并列时，路径就分叉。标出的单元格属于总计为 **{ $distance }** 的所有路径；描出的那一条在这里逐步列出。
    .counting = 通向一个单元格的路径数，等于通向它各个胜出的相邻单元格的路径数之和。这样无需逐条列举，就能数出全部路径，并按编号找到任何一条。
    .exactly = 恰好有 { $count } 条。
    .previous = 上一条
    .previous-hint = 上一条最优路径
    .next = 下一条
    .next-hint = 下一条最优路径
    .go = 转到
    .go-hint = 路径编号
table-count =
    .unused = 没有最优路径经过 ({ $i }, { $j })，所以不对它计数。
    .start = 路径从这里开始，只有一种走法。
    .sum = 通向 ({ $i }, { $j }) 的最优路径有 { $count } 条：{ JOIN($terms, by: " + ") }。
    .term = { $source }的 { $count } 条

table-own =
    .substitute = 保留或替换 A 的下一个符号
    .delete = 删除 A 的下一个符号
    .insert = 插入 B 的下一个符号
    .undo = 撤销
    .undo-hint = 收回上一步
    .clear = 清除
    .clear-hint = 从角上重新开始
    .challenge = 找一条通向最后一个单元格、代价小的路径。
    .beaten = 你的路径代价为 **{ $cost }**；最优路径代价为 **{ $distance }**。
    .optimal = 你的路径代价为 **{ $cost }**，是最优的。
    .cost = 你的路径：**{ $cost }**
    .cost-so-far = 你的路径目前：**{ $cost }**
    .best = 最优的完整路径：**{ $distance }**
    .ends = 它止于 ({ $i }, { $j })，到达那里的最小代价是 **{ $least }**。
    .astray = 它进入 ({ $i }, { $j }) 的那一步，是第一个不在任何最优路径上的一步。
    .on-course = 它仍有可能成为最优路径。
    .unbeaten = 没有代价更小的路径。
    .how = **点击单元格**，可把路径引到那里，或截短到那里。在表中也可以用方向键和回车键。
    .how-still = {""}
    .moves = { $diagonal } 保留或替换一个符号，{ $delete } 删除 *A* 的一个符号，{ $insert } 插入 *B* 的一个符号。从一角到对角的任何路径都把 *A* 变成 *B*。
    .hidden = 在第一步，数字是隐藏的。

table-digits = 位数字
error-not-a-path-number = 必须是从 1 起的整数。达到 2^53^ 时，请用数字组成的字符串给出。
error-unknown-move = 每一步必须用一个字母表示：s（替换或保留）、d（删除）或 i（插入）
error-unsuitable-view = “{ $view }”显示的是从一角到对角的前缀表。请改选其他视图，或不用自由端和后缀。
classic-word = 单词
