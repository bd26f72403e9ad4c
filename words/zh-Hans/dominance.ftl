dominance-title = 支配
dominance-about =
    .question = 表中哪几个单元格值得保存？
    .watch = 两个阶梯不断扩大；列表中的单元格一旦被新单元格胜过，就退出列表。
    .paper = Dimitris Papamichail 和 Georgios Papamichail，“Improved algorithms for approximate string matching (extended abstract)”，*BMC Bioinformatics* 10，增刊 1（2009 年），S10。
term-score = 若朝向主对角线的一步免费、背离它的一步代价为 2，到达一个单元格的代价就是它的分值。
term-dominates = 如果列表中某个单元格剩下的走法都不可能带来更好的路径，就说新单元格支配它。
term-candidate = 走一步所到达的单元格。它先沿匹配（如果有）滑行，再加入列表。
term-lookahead = 一种索引，无需扫描字符串，就能给出任一符号下一次出现的位置。
term-staircase = 一个列表所覆盖的单元格：从列表中的每个单元格沿其对角线往回，再横跨到主对角线。
dominance-grain =
    .line = 代码行
    .cell = 列表项
    .column = 迭代
dominance-round =
    { $d ->
        [0] 起始阶段
       *[other] 第 { $d } 次迭代
    }
dominance-view-rescoring = 两种计分
dominance-rules = 各行对应较短的字符串，K 是长度差。score[i, j] = D[i, j] + |K − (j − i)| − K。
dominance-code =
    .main-diagonal = *K* ← *n* − *m*; 主对角线为 *j* − *i* = *K*
    .main-diagonal-note = Papamichail 和 Papamichail 写的是“let n = m”，意思是 n ≥ m。
    .rescore = 重新计分：朝向它的一步代价为 0，背离为 2
    .index = 建立前瞻索引; *d* ← 0
    .index-note = 字母表很大时，Papamichail 和 Papamichail 的前瞻表不是线性大小的，所以这时每一组位置才用一行。
    .start = **if** *K* > 0 **then** grow(单元格 (0, 0))
    .first-meeting = meet()
    .next-iteration = **while** (*m*, *n*) 不在列表中 **do** *d* ← *d* + 1
    .next-cell = > **for each** *left* **and** *right* 中的单元格 *x* **do**
    .step-away = > > **if** *x* 的分值为 *d* − 2 **then** grow(它背离一步)
    .substitute = > > **else if** *x* 不在对角线 *K* 上 **then** grow(它做替换)
    .meeting = > meet()
    .return = **return** *d* + *K*
    .grow = **function** grow(*c*)
    .slide = > 让 *c* 沿匹配滑行
    .slide-note = Papamichail 和 Papamichail 的分析只计列表单元格和候选格，不计滑行，所以滑行单独计数。
    .insert = > 把 *c* 插入列表
    .strike = > 划去 *c* 支配的每个单元格
    .look-ahead = > **if** 前瞻找到可达的匹配 **then** grow(该匹配)
    .meet = **function** meet()
    .furthest = > *c* ← 走上对角线 *K* 的最远位置
    .furthest-note = Papamichail 和 Papamichail 的伪代码省略了会合这一步。
    .slide-main = > 让 *c* 沿匹配滑行
    .append = > 把 *c* 添加到两个列表的末尾

dominance-side =
    .list = { $left ->
        [true] 左列表
       *[false] 右列表
    }
    .along = { $left ->
        [true] 行
       *[false] 列
    }
    .across = { $left ->
        [true] 列
       *[false] 行
    }
dominance-step =
    .layout = { diagonal-layout }
    .rescore =
        { $main ->
            [0] 长度相等，所以无需预付。
           *[other] 每条路径都需要向右走 { COUNT($main) } 步，我们预付这部分代价。
        }现在朝向主对角线的一步免费，背离它的一步代价为 2：一去一回各为 1。
    .index = 算法从[分值](term:score)为 0 的单元格开始。它先建立[前瞻索引](term:lookahead)，用来立即找到任一符号下一次出现的位置。
    .start =
        { $main ->
            [0] *K* = 0，所以 (0, 0) 就在主对角线上，留待会合时处理。
           *[other] *K* = { $main }，所以 (0, 0) 在主对角线左侧：它是左列表的第一个[候选格](term:candidate)，分值为 0。
        }
    .meeting = 两侧都已找齐分值为 { $d } 的单元格，于是两个列表在共有的主对角线上会合。
    .arrived = 列表以最后一个单元格 { $end } 结尾，所以不必再迭代。
    .iteration = 列表以 { $end } 结尾，离最后一个单元格还差 { COUNT($rows) } 行，所以第 { $d } 次迭代寻找分值为 { $d } 的单元格。
    .next = { dominance-side.list }中的下一个是 { $x }，分值为 { $score }，所以从它走代价为 { $cost } 的一步，分值就是 { $d }。
    .away =
        从 { $x } 向{ $left ->
            [true] 下
           *[false] 右
        }走一步会背离主对角线，代价为 2：[候选格](term:candidate) { $c } 的分值为 { $score } + 2 = { $d }。
    .waits = { $x } 在主对角线上，所以它的替换留待会合时处理。
    .substitute = { $x } 之后的{ QUOTE($from) }与{ QUOTE($to) }不同，替换的代价为 1：[候选格](term:candidate) { $c } 的分值为 { $score } + 1 = { $d }。{ $x } 还没试过背离的一步，所以仍留在列表中。
    .distance = 最后一个单元格的分值为 { $d }，而我们已为长度差预付了 { $main }，所以距离是 { $d } + { $main } = { $distance }。
    .origin = 两个列表都是空的，所以候选格是 (0, 0)，分值为 0。
    .furthest = 在主对角线上，分值 { $d } 可以{ JOIN($offers, by: "，") }。最远的是 { $c }。
    .finished =
        { $d ->
            [0] { $c } 成为两个列表的最后一项，起始阶段结束：它们的[阶梯](term:staircase)恰好包含分值为 0 的单元格。
           *[other] { $c } 成为两个列表的最后一项，第 { $d } 次迭代结束：它们的[阶梯](term:staircase)恰好包含分值不超过 { $d } 的单元格。
        }
dominance-offer =
    .substitute = 经替换到达第 { $row } 行
    .left = 从左列表免费到达第 { $row } 行
    .right = 从右列表免费到达第 { $row } 行
dominance-insert = { $c } 加入{ dominance-side.list }：在它的对角线上，目前找到的单元格都不能以分值 { $d } 走得更远。
    .dominates =
        { $c } 以分值 { $d } 加入{ dominance-side.list }。它[支配](term:dominates) { JOIN($cells, last: " 和 ") }：{ $count ->
            [1] 该单元格
           *[other] 这些单元格
        }再走一步，分值也会升到 { $d }，而且会落在 { $c } 现在覆盖的[阶梯](term:staircase)之内（直到第 { $reach } { dominance-side.along }）。
    .dominates-many = { $c } 以分值 { $d } 加入{ dominance-side.list }。它[支配](term:dominates) { COUNT($count) } 个单元格：它们再走一步，分值也会升到 { $d }，而且会落在 { $c } 现在覆盖的[阶梯](term:staircase)之内（直到第 { $reach } { dominance-side.along }）。
    .kept = 右列表仍保留 { $x }，用于它那一侧的走法。
    .spends = 它来自 { $x } 的最后一种走法，后者已无路可试，退出列表。
    .overtakes = 它超过了同一对角线上分值相同的 { $x }。
dominance-strike =
    .overtaken = 划去 { $x }：{ $c } [支配](term:dominates)它，因为两者的分值同为 { $d }，而 { $c } 在同一对角线上走得更远。
    .spent = 划去 { $x }：它已没有剩下的走法。它的最后一种走法是背离一步，到达了分值为 { $d } 的 { $c }，由后者接着走。
    .beaten = 从{ dominance-side.list }中划去 { $x }：它的下一步是{ $away ->
            [true] 远离主对角线
           *[false] 替换
        }，会以分值 { $score } + { $cost } = { $d } 到达 { $gives }。但 { $c } 已经是这个分值，它的[阶梯](term:staircase)又覆盖 { $gives }，所以[支配](term:dominates)它。
dominance-lookahead =
    .edge = { $x } 在最后一{ dominance-side.along }，所以没有可供前瞻的符号。
    .none = [前瞻索引](term:lookahead)在第 { $after } { dominance-side.across }之后找不到{ QUOTE($symbol) }，所以从 { $x } 免费走不到更远。
    .jump = [前瞻索引](term:lookahead)在第 { $place } { dominance-side.across }找到下一个{ QUOTE($symbol) }：沿第 { $along } { dominance-side.along }免费走，再经过这个匹配，就从 { $x } 跳到 { $c }，分值仍为 { $d }。
    .past = [前瞻索引](term:lookahead)在第 { $place } { dominance-side.across }找到下一个{ QUOTE($symbol) }，但已越过主对角线，在那里走就不再免费了。
    .covered = [前瞻索引](term:lookahead)在第 { $place } { dominance-side.across }找到下一个{ QUOTE($symbol) }，但列表中的下一个单元格 { $next } 至少能走得一样远，所以不跳。
    .on-main = [前瞻索引](term:lookahead)在第 { $place } { dominance-side.across }找到下一个{ QUOTE($symbol) }。这个匹配在主对角线上，所以留待会合时处理。
dominance-back =
    .begin = 我们保存了每次迭代的列表。所以可以从分值为 { $d } 的 { $cell } 往回走，不用表就找到一个比对。
    .listed = 它的代价为 { $cost }，剩下分值 { $d }，而 { $cell } 在{ $round }之后的{ dominance-side.list }中。
    .covered = 它的代价为 { $cost }，剩下分值 { $d }，而 { $cell } 被{ $round }之后的{ dominance-side.list }中的 { $x } 覆盖。
    .uncovered = 它的代价为 { $cost }，剩下分值 { $d }，但 { $cell } 在{ $round }之后的[阶梯](term:staircase)之外。
    .negative = 它的代价为 { $cost }，留给 { $cell } 的分值是 { $d }，但分值不会小于 0。
    .front = { $round }之后的列表
    .idea = 从分值中减去一次编辑的代价。如果剩余分值的[阶梯](term:staircase)包含这次编辑的出发格，这次编辑就在最优路径上。
    .hint = 替换的代价为 1，朝向主对角线的一步为 0，背离的一步为 2。找一个分值恰好少这么多的相邻单元格。
dominance-cell =
    .score = score[{ $i }, { $j }] = D + 到主对角线的步数 − K = { $usual } + { $owed } − { $main } = { $score }。
    .in-both = 它同时在两个列表中。它覆盖阴影单元格，这些单元格的分值都不比它高。
    .in-one = 它在{ dominance-side.list }中。它覆盖阴影单元格，这些单元格的分值都不比它高。

dominance-headline =
    .usual = **通常的表。**长度差为 *K* = { $main }。
    .rescored = **重新计分后的表**，已预付 *K* = { $main }。
    .round =
        { $d ->
            [0] **起始阶段**：分值 0 能走多远？
           *[other] **第 { $d } 次迭代**：分值 { $d } 能走多远？
        }
    .distance = 距离 = 最后的分值 + *K* = { $d } + { $main } = **{ $distance }**。
    .both = 距离是 *D* 的最后一格，也是 *score* 的最后一格 + { $main }。
dominance-idea =
    .table = 每个单元格存放从左上角到达它所需的最少编辑次数。{ $swapped ->
        [true] 这里 *A* 在顶部，所以向右一步是删除，向下一步是插入。
       *[false] 向右一步是插入，向下一步是删除。
    }对角一步是替换；若符号匹配，则没有代价。
    .unavoidable =
        { $main ->
            [0] **思路**不是填这张表，而是找出每个分值能走多远。首先要为长度差预付代价。这两个字符串没有长度差：试着把其中一个加长。
           *[other] **思路**不是填这张表，而是只保存少数单元格，找出每个分值能走多远。先省一笔：长度相差 { COUNT($main) }，所以每条路径都得花 { COUNT($main) } 才能跨到主对角线。既然早已知道，就不必再去搜索。
        }
    .same =
        { $main ->
            [0] 通向最后一个单元格的每条路径代价都没变，所以最优路径不变。
           *[other] 通向最后一个单元格的每条路径，代价都恰好少了 { COUNT($main) }，所以最优路径不变。最后再把 { COUNT($main) } 加回来。
        }
    .gain =
        { $main ->
            [0] 最后一个单元格的分值是多少，算法就迭代多少次。
           *[other] **好处。**最后一个单元格的分值是多少，算法就迭代多少次，所以这省下了 { COUNT($main) } 次迭代。
        }
    .staircases = 列表中的每个单元格都**覆盖**一个阶梯：沿它的对角线往回的单元格，以及从这些单元格横跨到主对角线的单元格。它们的[分值](term:score)都不比它高。列表只保存还有走法可试的单元格：先是替换（+1），再是背离一步（+2）。
    .dominates = 如果列表中某个单元格再走一步，只会落在新单元格覆盖的阶梯之内，分值也不更好，就说新单元格**支配**它。这一步不会有新发现，所以该单元格退出这个列表，即使它自己的分值更低。
    .sum = 沿着路径，圆圈中的数加起来是分值 { $d }，方框中的数加起来是预付的 { $main }。{ $strays ->
        [true] 背离主对角线的一步计 2，包括它本身和返回的一步。
       *[false] {""}
    }
    .path = 算法只求出这个数。这条路径是在完整的表中回溯出来的，用来说明这个数从何而来。
    .path-to-come = 这条路径是在完整的表中回溯出来的，用来说明这个数从何而来。接下来的步骤只靠列表把它找出来。
dominance-sum = 距离
    .score = 最后一个单元格的分值
    .prepaid = 为长度差预付的代价
    .distance = 编辑距离
dominance-table = *score*
    .run = 仅作背景：算法只保存列表
    .rescored = = *D* + 到主对角线的步数 − *K*
    .usual = 通常的代价
    .last = 最后一格为 { $d }，{ $d } + { $main } = **{ $distance }**
dominance-part =
    .left = 左角
    .centre = 中部
    .right = 右角
dominance-costs = 代价
    .note = 从一个单元格出发的各种走法
    .usual = 通常：任何单元格
    .left = 新：主对角线左侧
    .on = 新：主对角线上
    .right = 新：其右侧
    .diagonal = 0 或 1
    .one = { $where }，向右代价为 { $right }，向下代价为 { $down }
    .all = { JOIN($fans, by: "；") }
dominance-lists = 列表
    .note = 行、列和分值
    .left = 左
    .right = 右
    .heading = *{ $name }*列表：{ diagonal-cells }
    .entry = { $cell } 分值 { $score }
dominance-key =
    .staircases = 两个阶梯
    .listed = 在列表中
    .pointed = 它覆盖的范围
    .paid = 有代价的一步
    .free = 免费的一步
    .falls = 让位于
    .forgone = 它的下一步
    .path = 一条最优路径，取自完整的表
    .same-path = 一条最优路径，两种计分下相同
    .counted = 一步的代价
    .prepaid = 已预付的一步
    .beyond = 阶梯之外
dominance-counter = **{ COUNT($iterations) }** 次迭代 · **{ COUNT($listOperations) }** 次列表操作 · { diagonal-slid }

dominance-ask-candidate = 在滑行之前，{ $from } 的候选格是哪个单元格？
    .topic = 候选格
    .hint = 分值为 d − 1 的做替换，分值为 d − 2 的背离主对角线走一步。
dominance-ask-strike = { $from } 接下来划去列表中的哪个单元格？
    .topic = 支配
    .hint = 在它的列表中，找一个没它走得远的单元格。
dominance-ask-jump = 前瞻从 { $from } 跳到哪个单元格？
    .topic = 前瞻索引
    .hint = 朝主对角线走，直到紧接着有一个匹配，再走过这个匹配。
