package automaton

import "fmt"

// MaxTreeNodes bounds a computation tree, which can double with each symbol.
// It is as many as a picture may hold, and more than a page can show.
const MaxTreeNodes = 300

// ErrTreeTooLarge is returned for a tree past MaxTreeNodes.
var ErrTreeTooLarge = fmt.Errorf("the computation tree has more than %d nodes", MaxTreeNodes)

// Tree holds every computation of a machine on a word.
type Tree struct {
	Word Word
	// Nodes are in preorder. A node's children by the next symbol come before
	// its children by Λ, so on each level they are in order from left to right.
	Nodes []TreeNode
}

// TreeNode is a state reached by one particular sequence of moves.
type TreeNode struct {
	State State
	// Level is the number of symbols read. A node reached by a Λ-move has its
	// parent's level.
	Level int
	// Parent indexes Nodes, or is -1 for a root.
	Parent int
	Fate   Fate
	// OnAcceptingPath says that this node or one below it has the fate Accepts.
	OnAcceptingPath bool
}

// Fate is what becomes of a branch at a node.
type Fate uint8

// The fates.
const (
	GoesOn  Fate = iota // it has children, and does not accept here
	Dies                // it has no move, and symbols are left
	Repeats             // a Λ-cycle has brought it back to a state, so it is cut
	Rejects             // it has no move, no symbols are left, and the state does not accept
	Accepts             // no symbols are left and the state accepts; Λ-moves may follow
)

// Tree returns the computation tree of a word, with a root for each of from.
func (m *Machine) Tree(from []State, word Word) (*Tree, error) {
	tree := &Tree{Word: word}
	for _, s := range from {
		tree.grow(m, TreeNode{State: s, Parent: -1})
	}
	if len(tree.Nodes) > MaxTreeNodes {
		return nil, ErrTreeTooLarge
	}
	return tree, nil
}

func (t *Tree) grow(m *Machine, node TreeNode) {
	index := len(t.Nodes)
	if index > MaxTreeNodes {
		return
	}
	t.Nodes = append(t.Nodes, node)
	if t.repeats(node) {
		t.Nodes[index].Fate = Repeats
		return
	}
	finished := node.Level == len(t.Word)
	if !finished {
		for _, move := range m.MovesOn(node.State, t.Word[node.Level]) {
			t.grow(m, TreeNode{State: move.To, Level: node.Level + 1, Parent: index})
		}
	}
	for _, move := range m.MovesOn(node.State, Lambda) {
		t.grow(m, TreeNode{State: move.To, Level: node.Level, Parent: index})
	}
	switch {
	case finished && m.accept[node.State]:
		t.Nodes[index].Fate = Accepts
		for i := index; i >= 0; i = t.Nodes[i].Parent {
			t.Nodes[i].OnAcceptingPath = true
		}
	case len(t.Nodes) > index+1:
		t.Nodes[index].Fate = GoesOn
	case finished:
		t.Nodes[index].Fate = Rejects
	default:
		t.Nodes[index].Fate = Dies
	}
}

func (t *Tree) repeats(node TreeNode) bool {
	for i := node.Parent; i >= 0 && t.Nodes[i].Level == node.Level; i = t.Nodes[i].Parent {
		if t.Nodes[i].State == node.State {
			return true
		}
	}
	return false
}
