//go:build windows

// Starts the packaged program on Windows. It is built twice: as the command, and as the program
// that opens the window with no console.
//
// jpackage's launcher will not do: it loses quotes and empty arguments, and at Ctrl+C it kills Java,
// even in the middle of a save.
package main

import (
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"time"
	"unsafe"
)

const (
	cannotStart    = 2
	createNoWindow = 0x08000000
	errorIcon      = 0x10
)

// The linker sets this to "window" in the program that has no console.
var kind string

func main() {
	if kind == "window" {
		os.Exit(window())
	}
	os.Exit(command())
}

func command() int {
	// Java gets Ctrl+C too, and ends when it has tidied up.
	signal.Notify(make(chan os.Signal, 1), os.Interrupt)
	status, complaint := run(func(java *exec.Cmd) {
		java.Stdin, java.Stdout, java.Stderr = os.Stdin, os.Stdout, os.Stderr
	})
	os.Stderr.WriteString(complaint)
	return status
}

func window() int {
	var output strings.Builder
	status, complaint := run(func(java *exec.Cmd) {
		java.Stdout, java.Stderr = &output, &output
		java.SysProcAttr = &syscall.SysProcAttr{CreationFlags: createNoWindow}
		// An editor that the window started may hold the output open.
		java.WaitDelay = time.Second
	})
	if message := output.String() + complaint; status != 0 && message != "" {
		syscall.NewLazyDLL("user32.dll").NewProc("MessageBoxW").Call(
			0, uintptr(wide(message)), uintptr(wide("Vendorscope")), errorIcon)
	}
	return status
}

// run returns Java's exit status and, if it could not be started, the reason.
func run(connect func(*exec.Cmd)) (int, string) {
	self, err := os.Executable()
	if err != nil {
		return cannotStart, "vendorscope: cannot find its own folder: " + err.Error() + "\n"
	}
	if target, err := filepath.EvalSymlinks(self); err == nil {
		self = target
	}
	home := filepath.Dir(self)
	arguments := []string{"@" + filepath.Join(home, "app", "java.options")}
	arguments = append(arguments, strings.Fields(os.Getenv("VENDORSCOPE_JAVA_OPTS"))...)
	arguments = append(arguments, "-cp", filepath.Join(home, "app", "*"), "vendorscope.app.Main")
	java := exec.Command(filepath.Join(home, "runtime", "bin", "java.exe"), append(arguments, os.Args[1:]...)...)
	connect(java)
	if err := java.Run(); java.ProcessState == nil {
		return cannotStart, "vendorscope: cannot start Java: " + err.Error() +
			"\nUnpack the whole zip, and leave this program in its folder.\n"
	}
	return java.ProcessState.ExitCode(), ""
}

func wide(text string) unsafe.Pointer {
	letters, _ := syscall.UTF16PtrFromString(strings.ReplaceAll(text, "\x00", ""))
	return unsafe.Pointer(letters)
}
