practice = 练习，第 { $seed } 套
    .picking = 正在选题…
    .place = 第 { $place } / { $total } 题
    .answer = 你的答案
    .row-column = 行, 列
    .check = 检查
    .hint = 提示
    .show = 显示答案
    .next = 下一题
    .summary = 小结
    .again = 换一套题
    .leave = 退出练习
    .veiled = 作答后会重新显示。
practice-feedback =
    .give-cell = 请给出行号和列号，例如 3, 4。
    .give-number = 请给出一个数。
    .wrong = 不太对。{ $slip }
    .right = 正确。{ $solution }
    .hint = 提示：{ $hint }
practice-summary = 共 { $total } 题：一次答对 { $clean } 题，出错或看提示后答对 { $helped } 题，查看答案 { $shown } 题。{ $advice }
    .revisit = 值得再看看：{ JOIN($topics, by: "；") }。
    .nothing = 没有需要复习的内容。
    .too-short = 这次运行太短，无法出题。试试更长的字符串。

ask-variable = 接下来执行代码第 { $line } 行。执行后，变量“{ $name }”的值是什么？
    .topic = { $name } 的值
    .unchanged = { $old } 是“{ $name }”现在的值，而这一行会改变它。
    .wrong = 对照显示的各个值，再读一遍代码第 { $line } 行。
ask-line = 代码第 { $line } 行刚执行完。接下来执行哪一行？
    .topic = 伪代码的执行流程
    .hint = 条件不成立就跳过它的语句块，循环会回到开头，调用会进入函数，之后再返回。
    .solution = 代码第 { $line } 行。{ $caption }
    .fell-through = 这里并不是顺序往下执行。{ $caption }
    .wrong = 看看代码第 { $line } 行：它是在判断条件、发起调用，还是结束循环或函数？

ask-least = 最小值是 { $least }，来自 { JOIN($winners, by: "或 ") }。
    .winner = { $label }（{ $sum }）
ask-value = { $name } 是多少？
    .topic = 单元格的值
    .hint = 取以下各项的最小值：{ JOIN($ways, by: "；") }。
    .way = { $label }，加 { $cost }
    .swapped = 这是把插入和删除弄反的结果。向下一步是删除 A 的一个符号，向右一步是插入 B 的一个符号。
    .no-cost = 这是最小的相邻单元格，没有加代价。先加上每一步的代价，再比较。
    .same = 两个符号相同，所以对角一步没有代价。
    .smallest = 这是从最小的相邻单元格算出的（{ $sum }），但加上代价后，另一个候选值更小。
    .not-least = 这是一个候选值（{ $label }：{ $sum }），但不是最小的。
    .wrong = 没有哪个候选值是这个数。算一算每个相邻单元格加上相应一步的代价。
ask-origin = { $name } 将从哪里得来？
    .topic = 值的来源
    .hint = 各步依次加 { JOIN($costs) }。把它们分别加到相应的相邻单元格上。
    .smallest = 这是最小的相邻单元格，但它那一步的代价大：{ $sum }。
    .wrong = 这样走得到 { $sum }，另一种走法更小。

worksheet =
    .finished = 各表是算法结束时的样子。
    .moment = **算法停在中途，即第 { $step } 步之后（共 { $last } 步）**。各表是那一刻的样子：算法尚未到达的单元格是空的，或仍是旧值。
    .line = 它刚执行完代码行 { $number }：{ $text }。
    .place = 它正处在单元格 ({ $i }, { $j })。
    .title = { $title }：练习纸
    .key = { $title }：答案
    .fill = 请填写带框的单元格。
    .name = 姓名：______________________
    .answers = 答案在带框的单元格中。
    .sequence = 序列是“{ $a }”。
    .strings = A = “{ $a }”，B = “{ $b }”。
    .costs = 代价：{ JOIN($usual, by: "，") }。
    .special-costs = 代价：{ JOIN($usual, by: "，") }；但{ JOIN($special, by: "，") }。
    .edits = 对 B 的编辑：{ JOIN($edits, by: "，然后") }。
    .cost =
        { $op ->
            [insert] 插入 { $cost }
            [delete] 删除 { $cost }
            [duplicate] 复制 { $cost }
            [contract] 收缩 { $cost }
           *[substitute] 替换 { $cost }
        }
    .special-cost =
        { $op ->
            [insert] 插入“{ $symbol }” { $cost }
            [delete] 删除“{ $symbol }” { $cost }
            [duplicate] 复制“{ $symbol }” { $cost }
            [contract] 收缩“{ $symbol }” { $cost }
           *[substitute] 把“{ $symbol }”替换为“{ $to }” { $cost }
        }
    .edit =
        { $op ->
            [insert] 在位置 { $at } 插入“{ $symbol }”
            [delete] 删除位置 { $at } 的符号
           *[substitute] 把位置 { $at } 的符号替换为“{ $symbol }”
        }
